package command

// Withhold makes commands fail with a reason, in place of any handlers that they have. It is
// for the part of a service that an observatory cannot support. Call it after the services
// have started, and before the engine runs.
func (r *Router) Withhold(reason error, names ...string) {
	for _, name := range names {
		*r.bindings[name] = binding{handler: func(*Call) error { return reason }}
	}
}
