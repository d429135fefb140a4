package talink

// CommandLimit lets a test make an ordinary move too slow.
var CommandLimit = &commandLimit
