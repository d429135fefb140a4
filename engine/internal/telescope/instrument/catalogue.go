package instrument

import "fmt"

// Modes returns the modes of every instrument that could be mounted, as its file
// has them, and the current mode as it now is. It reports the files that it left out.
func (r *Registry) Modes() (modes []Mode, problems []error) {
	for _, name := range r.available() {
		def, err := r.readDefinition(name + dataSuffix)
		if err != nil {
			problems = append(problems, fmt.Errorf("%s is left out: %w", name, err))
			continue
		}
		for _, mode := range def.Modes {
			mode.Instrument = name
			if name == r.current.Instrument && mode.Name == r.current.Name {
				mode = r.current
			}
			modes = append(modes, mode)
		}
	}
	return modes, problems
}
