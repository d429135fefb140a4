package program

import (
	"encoding/xml"
	"regexp"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mccs/assets"
)

var takesFiles = regexp.MustCompile(`\b(FILE|PATH|SCRIPT|DIR)\b`)

// addCompletion offers what the placeholders in a command's help call for, so
// that a new flag completes with no more said.
func addCompletion(cmd *cobra.Command) {
	if cmd.ValidArgsFunction == nil && !takesFiles.MatchString(cmd.Use) {
		cmd.ValidArgsFunction = cobra.NoFileCompletions
	}
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		if placeholder, _ := pflag.UnquoteUsage(flag); placeholder != "" { // a switch has none
			_ = cmd.RegisterFlagCompletionFunc(flag.Name, valuesOf(placeholder)) // a flag may have its own already
		}
	})
}

func valuesOf(placeholder string) cobra.CompletionFunc {
	switch placeholder {
	case "FILE":
		return cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
	case "DIR":
		return cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	case "CAMERAS":
		return cobra.FixedCompletions([]string{"wfi", "ffi", "fpi", "all"}, cobra.ShellCompDirectiveNoFileComp)
	case "ROLE":
		return shippedRoles
	}
	return cobra.NoFileCompletions
}

func shippedRoles(*cobra.Command, []string, string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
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
