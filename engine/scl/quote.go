package scl

import "strings"

// The control characters that have a letter for an escape, and those letters.
const (
	escapedControls = "\t\v\b\n\r\f\a"
	escapeLetters   = "tvbnrfa"
)

// Quote returns text as an SCL string, safe to place in a command.
func Quote(text string) string { return string(AppendQuoted(nil, text, Legacy)) }

// AppendQuoted appends text as an SCL string. In the Formatted format a line
// feed stays a line feed, after a backslash; otherwise the string is one line.
func AppendQuoted(dst []byte, text string, format Format) []byte {
	dst = append(dst, '"')
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\' || c == '\n' && format == Formatted:
			dst = append(dst, '\\', c)
		case c >= ' ':
			dst = append(dst, c)
		case strings.IndexByte(escapedControls[:5], c) >= 0: // Table 18 has no \f or \a
			dst = append(dst, '\\', escapeLetters[strings.IndexByte(escapedControls, c)])
		default:
			dst = append(dst, '\\', '0', '0'+c>>3, '0'+c&7)
		}
	}
	return append(dst, '"')
}

// unescape reads the escape that follows a backslash and returns its length,
// which is 0 for an unknown one.
func unescape(rest string) (c byte, length int) {
	if letter := strings.IndexByte(escapeLetters, rest[0]); letter >= 0 {
		return escapedControls[letter], 1
	}
	if strings.IndexByte("\"\\'?\n", rest[0]) >= 0 {
		return rest[0], 1
	}
	code := 0
	for length < min(3, len(rest)) && '0' <= rest[length] && rest[length] <= '7' {
		code = code*8 + int(rest[length]-'0')
		length++
	}
	if code > 0xff {
		return 0, 0
	}
	return byte(code), length
}
