package dictionary

// UserEdition is the edition of the names in a user's packet dictionary.
const UserEdition = 1000

// lastEditionBeforeUsers is the edition of the release that first read users' packet dictionaries.
const lastEditionBeforeUsers = 2

// Rank orders editions by their claim to a short name: the lowest rank has it. A user's
// dictionary yields to the names that were built in when it could first be loaded. Names
// that were added later yield to it, so that an upgrade changes no script's meaning.
func Rank(edition int) int {
	switch {
	case edition <= lastEditionBeforeUsers:
		return edition
	case edition == UserEdition:
		return lastEditionBeforeUsers + 1
	}
	return edition + 1
}
