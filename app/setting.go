package app

import (
	"errors"

	"mccs/app/internal/store"
)

// Setting is a value that the workstation keeps between runs, as JSON. Declare
// one beside the code that uses it. Its name and the JSON form of T are a
// stored format.
type Setting[T any] struct {
	Name    string
	Default T
	// Shared keeps one value for all roles, in place of one for each.
	Shared bool
	// Comfort marks a setting, such as the theme, that also applies in the guided
	// demo. In the demo the role's other settings start from their defaults, and
	// are not saved.
	Comfort bool
}

// Get returns the saved value, or else the default. A saved value that cannot be
// decoded also gives the default, and is reported in [Status.Notice].
func (s Setting[T]) Get(w *Workstation) T {
	key := s.key(w)
	value, err := store.Get(s.store(w), key, s.Default)
	if err != nil {
		w.reportBadSetting(key, err)
	}
	return value
}

// Set saves a value. A failure to write it shows in [Status.Notice].
//
// Set never overwrites a saved value that cannot be decoded, because screens also
// call it when the user has changed nothing. The new value then holds only until
// the workstation closes. [Workstation.ResetSettings] removes the old one.
func (s Setting[T]) Set(w *Workstation, value T) {
	key := s.key(w)
	err := store.Put(s.store(w), key, value)
	if errors.Is(err, store.ErrUnreadable) {
		w.reportBadSetting(key, err)
		err = nil
	}
	w.announceSave(err)
}

func (s Setting[T]) store(w *Workstation) *store.Store {
	if alt := w.alternate.Load(); alt.source() == Demo && !s.Shared && !s.Comfort {
		return &alt.demo.settings
	}
	return w.store
}

func (s Setting[T]) key(w *Workstation) string {
	if s.Shared {
		return sharedPrefix + s.Name
	}
	return rolePrefix(w.Status().Role) + s.Name
}

const sharedPrefix = "shared/"

func rolePrefix(role string) string { return "role/" + role + "/" }

// ResetSettings forgets everything that was saved for the current role, and the
// shared settings that cannot be decoded.
func (w *Workstation) ResetSettings() {
	settings := Setting[bool]{}.store(w) // in the demo, this is the demo's own store
	err := errors.Join(settings.DeletePrefix(rolePrefix(w.Status().Role)), settings.DeleteUnreadable(sharedPrefix))
	w.announceSave(err)
	w.applySound()
}

// announceSave wakes the screens after a change of settings, and shows any failure to save it.
func (w *Workstation) announceSave(err error) {
	w.changeStatus(func(s *Status) {
		if err != nil {
			s.Notice = err.Error()
		}
	})
}
