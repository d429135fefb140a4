package app

import "mccs/app/internal/store"

// Setting is a value that the workstation keeps between runs, as JSON. Declare
// one beside the code that uses it. Its name and the JSON form of T are a
// stored format.
type Setting[T any] struct {
	Name    string
	Default T
	// Shared keeps one value for all roles, in place of one for each.
	Shared bool
	// Comfort holds in the guided demo too. There the role's other settings start
	// from their defaults, and are not saved.
	Comfort bool
}

// Get returns the saved value, or else the default.
func (s Setting[T]) Get(w *Workstation) T { return store.Get(s.store(w), s.key(w), s.Default) }

// Set saves a value. A failure to write it shows in [Status.Notice].
func (s Setting[T]) Set(w *Workstation, value T) { w.saved(store.Put(s.store(w), s.key(w), value)) }

func (s Setting[T]) store(w *Workstation) *store.Store {
	if visit := w.visit.Load(); visit.source() == Demo && !s.Shared && !s.Comfort {
		return &visit.tour.settings
	}
	return w.store
}

func (s Setting[T]) key(w *Workstation) string {
	if s.Shared {
		return "shared/" + s.Name
	}
	return rolePrefix(w.Status().Role) + s.Name
}

func rolePrefix(role string) string { return "role/" + role + "/" }

// ResetSettings forgets everything that was saved for the current role.
func (w *Workstation) ResetSettings() {
	w.saved(Setting[bool]{}.store(w).DeletePrefix(rolePrefix(w.Status().Role)))
	w.applySound()
}

func (w *Workstation) saved(err error) {
	w.changeStatus(func(s *Status) {
		if err != nil {
			s.Notice = err.Error()
		}
	})
}
