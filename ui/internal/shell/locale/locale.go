// Package locale gives Fyne a language where the environment names none that it
// can parse, as under LANG=C.UTF-8. Fyne would fall back on English anyway, but
// only after complaining on stderr.
//
// Fyne reads the environment while it is being initialised, so this package must be
// initialised first. Of the packages whose imports are ready, Go initialises first
// the one whose path sorts first. Fyne's package is not ready until text/template is.
// This package is ready sooner only as long as it imports very little.
package locale

import "os"

func init() {
	for _, name := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		value := os.Getenv(name)
		if value == "C" || value == "POSIX" || len(value) > 1 && value[:2] == "C." {
			_ = os.Setenv(name, "en_US.UTF-8") // a failure only brings the complaint back
		}
		if value != "" {
			return
		}
	}
}
