# The course that `npm start` shows. It releases every reference, which a real course does only after
# a lab is due. `npm start` works on a copy in out/, where it makes the secret and adds the electives.

title: Build a C compiler
timeZone: Europe/London

late:
  percentPerDay: 10
  maxDays: 5
  slipDays: 3

labs:
  - { id: 01-lexer, weight: 10, due: 2027-01-29 17:00, releaseReference: true }
  - { id: 02-parser, weight: 20, due: 2027-02-12 17:00, releaseReference: true }
  - { id: 03-symbols, weight: 10, due: 2027-02-26 17:00, releaseReference: true }
  - { id: 04-types, weight: 15, due: 2027-03-12 17:00, releaseReference: true }
  - { id: 05-attributes, weight: 15, due: 2027-03-26 17:00, releaseReference: true }
  - { id: 06-ir, weight: 15, due: 2027-04-16 17:00, releaseReference: true }
  - { id: 07-mips, weight: 15, due: 2027-04-30 17:00, releaseReference: true }
