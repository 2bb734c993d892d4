// Readable text forms of what each stage returns.

