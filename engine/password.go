package engine

import "mccs/engine/internal/core/account"

// CheckPassword returns why a new password is too weak, or nil. [Accounts] and the
// accounts commands accept a weak password, so the caller chooses to warn or to refuse.
func CheckPassword(password string) error { return account.CheckStrength(password) }
