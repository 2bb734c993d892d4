import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import tar from "tar-stream";
import { describe, expect, test } from "vitest";
import { scratch } from "../../test/support.ts";
import { openDownload } from "../src/grading/intake/download.ts";
import { readUpload } from "../src/grading/intake/read-upload.ts";
import { LABS, zip } from "./tiny-course.ts";

const { folder, write } = scratch();
const INDEX = "labs/91-first/src/index.ts";
const CODE = "// café\nexport const a = 1;\n";
const GOOD = zip({ [INDEX]: CODE });
let count = 0;

/** Each upload's attempt at the first lab, by sender. */
async function intake(path, options = {}) {
  const download = await openDownload(path, {
    labs: LABS,
    groups: ["Team A"],
    out: "",
    ...options,
  });
  const keep = (sources) => Object.fromEntries(sources);
  const found = new Map();
  for (const upload of download.uploads) {
    const [attempt] = await readUpload(upload, {
      known: LABS,
      labs: [{ id: LABS[0], lab: {} }],
      keep,
    });
    found.set(upload.senders.map(({ id }) => id).join("+"), attempt);
  }
  download.close();
  return Object.fromEntries(found);
}

function folderOf(files) {
  const name = `class-${++count}`;
  for (const [path, content] of Object.entries(files)) write(`${name}/${path}`, content);
  return join(folder, name);
}

/** One student's file, beside a classmate who must come to no harm. */
async function one(content, name = "s1.zip") {
  const { s1, other } = await intake(folderOf({ [name]: await content, "other.zip": GOOD }));
  expect(other.code).toEqual({ "index.ts": CODE });
  return s1;
}

async function tarball(files) {
  const pack = tar.pack();
  for (const [name, content] of Object.entries(files)) {
    if (content.linkname) pack.entry({ name, ...content });
    else pack.entry({ name }, content);
  }
  pack.finalize();
  return buffer(pack);
}

/** Changes the first entry of a zip's central directory. */
function patched(bytes, change) {
  const copy = Buffer.from(bytes);
  change(copy.subarray(copy.indexOf("PK\x01\x02")));
  return copy;
}

const nested = (depth) => (depth === 1 ? GOOD : zip({ "in.zip": nested(depth - 1) }));

describe("one student's upload", () => {
  test.each([
    [
      "the folder, with clutter",
      zip({
        [`p/${INDEX}`]: CODE,
        [`__MACOSX/p/${INDEX}`]: "x",
        "p/labs/91-first/src/._index.ts": "x",
        [`p/node_modules/${INDEX}`]: "x",
        [`p/.git/${INDEX}`]: "x",
      }),
    ],
    ["wrapped 200 deep", zip({ ["a/".repeat(200) + INDEX]: CODE })],
    ["zipped four times", nested(4)],
    ["backslashes and a drive", zip({ [`C:\\Users\\${INDEX.replaceAll("/", "\\")}`]: CODE })],
    ["an absolute path", zip({ [`/home/${INDEX}`]: CODE })],
    ["a path from above", zip({ [`../../${INDEX}`]: CODE })],
    ["a path that climbs out", zip({ [INDEX]: CODE, "labs/91-first/src/../../../../x.ts": "x" })],
    ["capitals", zip({ "Labs/91-First/SRC/index.ts": CODE })],
    ["the lab's folder alone", zip({ "91-first/src/index.ts": CODE })],
    ["src alone", zip({ "src/index.ts": CODE })],
    ["the files alone", zip({ "index.ts": CODE })],
    ["two equal copies", zip({ [INDEX]: CODE, [`copy/${INDEX}`]: CODE })],
    ["an older archive inside", zip({ [INDEX]: CODE, "old.zip": zip({ [INDEX]: "old" }) })],
    ["a like-named folder elsewhere", zip({ [INDEX]: CODE, "notes/91-first/src/index.ts": "x" })],
    ["tar", tarball({ [`./${INDEX}`]: CODE })],
    ["tar.gz", tarball({ [INDEX]: CODE, "big.pdf": "x".repeat(1e6) }).then(gzipSync)],
    ["a zip in a tar.gz", tarball({ "a.zip": GOOD }).then(gzipSync)],
    ["UTF-16", zip({ [INDEX]: Buffer.from(`\ufeff${CODE}`, "utf16le") })],
    ["a byte-order mark", zip({ [INDEX]: `\ufeff${CODE}` })],
    ["Windows-1252", zip({ [INDEX]: Buffer.from(CODE, "latin1") })],
  ])("reads the same with %s", async (_, content) => {
    const attempt = await one(content);
    expect(attempt.failure).toBeUndefined();
    expect(attempt.code).toEqual({ "index.ts": CODE });
  });

  const many = (n, prefix) =>
    Object.fromEntries(Array.from({ length: n }, (_, at) => [`${prefix}${at}.ts`, ""]));
  const bomb = () => Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 20))));
  test.each([
    ["empty", "", /s1.zip is empty/],
    ["a RAR", "Rar!\x1a\x07", /not a zip, tar or tar.gz/],
    ["a cut zip", GOOD.subarray(0, -30), /damaged or cut short/],
    [
      "a cut tar.gz",
      tarball({ [INDEX]: CODE }).then((bytes) => gzipSync(bytes).subarray(0, 60)),
      /cut short/,
    ],
    ["a flipped bit", patched(GOOD, (entry) => entry[16]++), /checksum/],
    ["encrypted", patched(GOOD, (entry) => entry[8]++), /password/],
    ["LZMA", patched(GOOD, (entry) => entry.writeUInt16LE(14, 10)), /method 14/],
    [
      "a size that lies",
      patched(zip({ [INDEX]: "x".repeat(1e6) }), (entry) => entry.writeUInt32LE(9, 24)),
      /damaged/,
    ],
    ["too much code", zip({ [INDEX]: " ".repeat(3e6) }), /more than 500 files or 2 MB/],
    ["too many sources", zip(many(501, "labs/91-first/src/"), { level: 0 }), /more than 500 files/],
    ["too many entries", zip(many(20_001, ""), { level: 0 }), /over 20,000 files/],
    ["a zip bomb", patched(nested(2), (entry) => entry.writeUInt32LE(2 ** 31, 24)), /over 256 MB/],
    ["a gzip bomb", bomb(), /over 256 MB/],
    ["zipped five times", nested(5), /over 4 deep/],
    [
      "ambiguous",
      zip({ [`a/${INDEX}`]: CODE, [`b/${INDEX}`]: "x" }),
      /two copies.*s1\/a\/labs.*s1\/b\/labs/,
    ],
    ["without code", zip({ "essay.pdf": "x" }), /no labs\/NN-name\/src/],
  ])("is unreadable when %s", async (_, content, problem) => {
    expect((await one(content)).failure).toEqual({
      status: "unreadable",
      problem: expect.stringMatching(problem),
    });
  });

  test("another lab's code is never taken for this one", async () => {
    expect((await one(zip({ "92-second/src/index.ts": CODE }))).failure.status).toBe("missing");
  });

  test.each([
    ["code page 437", "\x82"],
    ["unmarked UTF-8", "\xc3\xa9"],
  ])("names may be in %s", async (_, raw) => {
    const name = `${"Q".repeat(raw.length)}.ts`;
    const bytes = zip({ [`labs/91-first/src/${name}`]: "" }).toString("latin1");
    const attempt = await one(Buffer.from(bytes.replaceAll(name, `${raw}.ts`), "latin1"));
    expect(attempt.code).toEqual({ "é.ts": "" });
  });

  test("no link is followed, in a zip, a tar or a folder", async () => {
    const target = write("reference.ts", "the answer");
    const link = "labs/91-first/src/link.ts";
    const path = folderOf({
      "zip.zip": zip({
        [INDEX]: CODE,
        [link]: [Buffer.from(target), { os: 3, attrs: 0o120777 << 16 }],
      }),
      "soft.tar": await tarball({ [INDEX]: CODE, [link]: { type: "symlink", linkname: target } }),
      "hard.tar": await tarball({ [INDEX]: CODE, [link]: { type: "link", linkname: target } }),
      [`disk/${INDEX}`]: CODE,
    });
    symlinkSync(target, join(path, "disk", link));
    const seen = Object.values(await intake(path)).map(({ code, notes }) => [code, notes]);
    expect(seen).toEqual(
      Array(4).fill([{ "index.ts": CODE }, ["src/link.ts was left out: links are not followed"]]),
    );
    expect(readFileSync(target, "utf8")).toBe("the answer");
  });

  test("damage never alters the code, and never reads as a fault of the grader", async () => {
    const archives = [GOOD, gzipSync(await tarball({ [INDEX]: CODE }))];
    const damage = fc.asyncProperty(
      fc.constantFrom(...archives),
      fc.nat(),
      fc.nat(255),
      async (bytes, at, value) => {
        const { code, failure } = await one(
          Buffer.from(bytes).fill(value, at % bytes.length, (at % bytes.length) + 1),
        );
        if (failure) expect(failure.status).not.toBe("grader-fault");
        else for (const text of Object.values(code)) expect(text).toBe(CODE);
      },
    );
    await fc.assert(damage, { seed: 1, numRuns: 150 });
  });
});

describe("the path given to grade", () => {
  const readable = async (path, options) =>
    Object.entries(await intake(path, options)).map(([id, { code }]) => (code ? id : `${id}?`));

  test("may be one submission", async () => {
    const path = folderOf({
      [`s1/${INDEX}`]: CODE,
      "s2.zip": zip({ "README.md": "", "docs/a.md": "", [`p/${INDEX}`]: CODE }),
      "s3.zip": nested(2),
    });
    expect(await readable(join(path, "s1"))).toEqual(["s1"]);
    expect(await readable(join(path, "s2.zip"))).toEqual(["s2"]);
    expect(await readable(join(path, "s3.zip"))).toEqual(["s3"]);
    expect(await readable(join(path, "s1/labs/91-first"))).toEqual(["91-first"]);
    expect(await readable(join(path, "s1/labs/91-first/src"), { student: "x" })).toEqual(["x"]);
  });

  test("may be a class, in a folder or an archive", async () => {
    const files = {
      [`s1/deep/${INDEX}`]: CODE,
      "s1.zip": GOOD,
      "s2.tar.gz": gzipSync(await tarball({ [INDEX]: CODE })),
      "s3.pdf": "x",
    };
    const wrapped = Object.fromEntries(
      Object.entries(files).map(([path, content]) => [`class/${path}`, content]),
    );
    for (const path of [
      folderOf(files),
      write("class.zip", zip(wrapped)),
      write("class.tgz", gzipSync(await tarball(wrapped))),
    ]) {
      expect(await readable(path)).toEqual(["s1", "s1.zip", "s2", "s3?"]);
    }
  });

  test("may hold the instructor's links to submissions, and the output folder", async () => {
    const path = folderOf({ "out/results.json": "" });
    symlinkSync(folderOf({ [INDEX]: CODE }), join(path, "s1"));
    expect(await readable(path, { out: join(path, "out") })).toEqual(["s1"]);
  });

  test("with --student, cannot pose as a download", async () => {
    const path = write("pose.zip", zip({ "victim_12_34_a.zip": GOOD }));
    expect(await readable(path, { student: "s1" })).toEqual(["s1"]);
  });

  test("dated names are not Canvas's", async () => {
    const path = folderOf({ "a_2027_10_x.zip": GOOD, "b_2027_11_x.zip": GOOD });
    expect(await readable(path)).toEqual(["a_2027_10_x", "b_2027_11_x"]);
  });

  test("one student's file name cannot turn Canvas's download into Moodle's", async () => {
    const path = folderOf({ "a_1_10_assignsubmission_file.zip": GOOD, "b_2_11_work.zip": GOOD });
    expect(await readable(path)).toEqual(["1", "2"]);
  });

  test("Canvas", async () => {
    const files = {
      "de_la_peña_11_900_old_1_2_.zip": zip({ [INDEX]: "old" }),
      "de_la_peña_11_1000_a.tar-1.gz": gzipSync(await tarball({ [INDEX]: CODE })),
      "two_LATE_12_901_index-1.ts": CODE,
      "three_13_text.html": "<p>sorry</p>",
      "LATE_anon_Ab3x_902_a.zip": GOOD,
      "four_14_903_a.zip": GOOD,
      "four_14_904_a-1.zip": "PK",
    };
    const code = { "index.ts": CODE };
    expect(await intake(write("canvas.zip", zip(files)))).toMatchObject({
      11: { code, senders: [{ name: "de_la_peña" }], submitted: { at: null, flag: "on-time" } },
      12: { code, submitted: { at: null, flag: "late" } },
      13: { failure: { status: "unreadable" } },
      14: { code, notes: [expect.stringContaining("passed over: a.zip is damaged")] },
      anon_Ab3x: { code, submitted: { flag: "late" } },
    });
  });

  test("Moodle", async () => {
    const files = {
      "Ann Red_1_assignsubmission_file/a.zip": GOOD,
      "Ann Red_1_assignsubmission_onlinetext/onlinetext.html": "",
      "Bo Blue_2_assignsubmission_file_/index.ts": CODE,
      "Bo Blue_3_assignsubmission_file_a.zip": GOOD,
      "Participant_4_assignsubmission_file/a.zip": GOOD,
      "Team A-Cy Green_5_assignsubmission_file/a.zip": GOOD,
    };
    const ids = ["Ann Red", "Bo Blue 2", "Bo Blue 3", "Participant 4", "Cy Green"];
    expect(await readable(write("moodle.zip", zip(files)))).toEqual(ids);
    expect(await readable(folderOf(files))).toEqual(ids);
  });

  test("Gradescope", async () => {
    const metadata = `---
submission_1:
  :submitters:
  - :name: Ann Red
    :sid: '007'
    :email: a@example.edu
  - :name: Bo Blue
    :sid:
    :email: b@example.edu
  :history: &1 []
  :output: |+
    text

...
  :created_at: 2020-02-27 06:58:05.746365000 Z
submission_2:
  :history: *1
  :submitters:
  - :email: c@example.edu
`;
    const files = Object.fromEntries([
      ["assignment_9_export/submission_metadata.yml", metadata],
      ...[1, 2, 3].map((n) => [`assignment_9_export/submission_${n}/${INDEX}`, CODE]),
    ]);
    for (const path of [write("gradescope.zip", zip(files)), folderOf(files)]) {
      expect(await readable(path)).toEqual([
        "a@example.edu+b@example.edu",
        "c@example.edu",
        "submission_3",
      ]);
      const [first] = Object.values(await intake(path));
      expect(first.submitted).toEqual({ at: "2020-02-27T06:58:05.000Z", source: "Gradescope" });
    }
  });
});
