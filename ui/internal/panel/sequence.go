package panel

import "mccs/app"

// SendInTurn sends each line when the one before it has succeeded. A failure, or
// another command of this sender, drops the rest.
func (s *Sender) SendInTurn(lines ...string) {
	before := s.last
	if s.Send(lines[0]); len(lines) == 1 || s.last == before {
		return
	}
	sent, waiting := s.last, s.scope.Child()
	waiting.OnDraw(func() {
		outcome := sent.Result().Outcome
		if outcome == app.Running && s.last == sent {
			return
		}
		if waiting.Close(); outcome == app.Succeeded && s.last == sent {
			s.SendInTurn(lines[1:]...)
		}
	})
}
