package imaging

// The kinds of marks for what is in the sky itself.
const (
	// MarkBody is a planet or a moon.
	MarkBody MarkKind = "body"
	// MarkSurvey is the middle of a survey image that the simulator shows. Its name is the file's.
	MarkSurvey MarkKind = "survey"
)
