package engine

import (
	"mccs/engine/internal/core/account"
	"mccs/engine/internal/dictionary"
)

// Accounts is the list of who may sign in over TCP. It can be changed while an
// engine runs on the same data folder.
type Accounts struct{ users account.Users }

// Account is a user in one role. Each has its own password.
type Account struct{ User, Role string }

// OpenAccounts returns a data folder's accounts; "" is the default folder.
func OpenAccounts(dataDir string) (*Accounts, error) {
	dir, err := createDataDir(Config{DataDir: dataDir})
	if err != nil {
		return nil, err
	}
	dict, err := dictionary.Builtin()
	if err != nil {
		return nil, err
	}
	permissions, err := account.LoadPermissions(dir.Config(), dict)
	if err != nil {
		return nil, err
	}
	return &Accounts{account.Users{Config: dir.Config(), Permissions: permissions}}, nil
}

// List returns the accounts, oldest first.
func (a *Accounts) List() ([]Account, error) {
	stored, err := a.users.List()
	accounts := make([]Account, len(stored))
	for i, one := range stored {
		accounts[i] = Account{one.User, one.Role}
	}
	return accounts, err
}

// Add makes an account.
func (a *Accounts) Add(user, role, password string) error { return a.users.Add(user, role, password) }

// SetPassword changes a user's password for one role or, if role is "", for all.
func (a *Accounts) SetPassword(user, role, password string) error {
	return a.users.SetPassword(user, role, password)
}

// Remove takes one role from a user or, if role is "", all.
func (a *Accounts) Remove(user, role string) error { return a.users.Remove(user, role) }
