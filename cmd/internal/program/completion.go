package program

import (
	"encoding/xml"
	"regexp"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mccs/assets"
)

var takesFiles = regexp.MustCompile(`\b(FILE|PATH|SCRIPT|DIR)\b`)

// addCompletion chooses shell completions by the placeholders in a command's help,
// such as FILE or ROLE. So a new flag needs no completion code of its own.
func addCompletion(cmd *cobra.Command) {
	if cmd.ValidArgsFunction == nil && !takesFiles.MatchString(cmd.Use) {
		cmd.ValidArgsFunction = cobra.NoFileCompletions
	}
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		if placeholder, _ := pflag.UnquoteUsage(flag); placeholder != "" { // a boolean flag has none
			_ = cmd.RegisterFlagCompletionFunc(flag.Name, completionFor(placeholder)) // it fails if the flag has one already
		}
	})
}

func completionFor(placeholder string) cobra.CompletionFunc {
	switch placeholder {
	case "FILE":
		return cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
	case "DIR":
		return cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	case "CAMERAS":
		return cobra.FixedCompletions([]string{"wfi", "ffi", "fpi", "all"}, cobra.ShellCompDirectiveNoFileComp)
	case "ROLE":
		return completeBuiltinRoles
	}
	return cobra.NoFileCompletions
}

func completeBuiltinRoles(*cobra.Command, []string, string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	var permissions struct {
		Roles []struct {
			Name string `xml:"name,attr"`
		} `xml:"Role"`
	}
	text, err := assets.Files.ReadFile("config/permissions.xml")
	if err != nil || xml.Unmarshal(text, &permissions) != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	for _, role := range permissions.Roles {
		names = append(names, role.Name)
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
