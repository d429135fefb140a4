package talink

// CommandTimeout lets a test make an ordinary move too slow.
var CommandTimeout = &commandTimeout
