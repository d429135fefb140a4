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
}

// Get returns the saved value, or else the default.
func (s Setting[T]) Get(w *Workstation) T { return store.Get(w.store, s.key(w), s.Default) }

// Set saves a value. A failure to write it shows in [Status.Notice].
func (s Setting[T]) Set(w *Workstation, value T) { w.saved(store.Put(w.store, s.key(w), value)) }

func (s Setting[T]) key(w *Workstation) string {
	if s.Shared {
		return "shared/" + s.Name
	}
	return rolePrefix(w.Status().Role) + s.Name
}

func rolePrefix(role string) string { return "role/" + role + "/" }

// ResetSettings forgets everything that was saved for the current role.
func (w *Workstation) ResetSettings() {
	w.saved(w.store.DeletePrefix(rolePrefix(w.Status().Role)))
	w.applySound()
}

func (w *Workstation) saved(err error) {
	w.changeStatus(func(s *Status) {
		if err != nil {
			s.Notice = err.Error()
		}
	})
}
