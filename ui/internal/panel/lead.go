package panel

// lead is a request from one panel that a view should open on a topic.
type lead struct{ view, topic string }

// Lead shows one of the main window's views, and passes it a topic, such as a leg to select.
func (s *Scope) Lead(view, topic string) {
	if root := s.root; root.ShowView != nil {
		root.lead = &lead{view, topic}
		root.ShowView(view)
		root.lead = nil
	}
}

// OnLead calls open with the topic whenever another panel calls Lead for this view.
func (s *Scope) OnLead(view string, open func(topic string)) {
	s.OnDraw(func() {
		if l := s.root.lead; l != nil && l.view == view {
			s.root.lead = nil
			open(l.topic)
		}
	})
}

// Leave closes a view's own window. In the main window it shows the role's console.
func (s *Scope) Leave() {
	if s.Window != s.root.Window {
		s.Window.Close()
		return
	}
	s.Lead("Console", "")
}
