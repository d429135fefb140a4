package session

import (
	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// handleAccounts registers the accounts commands. They run off the mission loop, because
// hashing a password is deliberately slow.
func (s *Server) handleAccounts() {
	s.Router.HandleDirect("accounts.list", func(call *command.Call) error {
		accounts, err := s.Users.List()
		list := scl.Value{Kind: scl.List}
		for _, account := range accounts {
			user := command.Text(account.User)
			user.Attrs = scl.Args{{Key: "role", Value: command.Text(account.Role)}}
			list.Items = append(list.Items, user)
		}
		call.Reply("users", list)
		return err
	})
	s.Router.HandleDirect("accounts.add", func(call *command.Call) error {
		return s.Users.Add(call.Text("user"), call.Text("role"), call.Written("password").Text)
	})
	s.Router.HandleDirect("accounts.passwd", func(call *command.Call) error {
		return s.Users.SetPassword(call.Text("user"), call.Text("role"), call.Written("password").Text)
	})
	s.Router.HandleDirect("accounts.remove", func(call *command.Call) error {
		return s.Users.Remove(call.Text("user"), call.Text("role"))
	})
}
