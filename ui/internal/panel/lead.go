package panel

// lead is one panel's wish that a view should open on a topic.
type lead struct{ view, topic string }

// Lead shows one of the main window's views, and gives it a topic.
func (s *Scope) Lead(view, topic string) {
	if root := s.root; root.ShowView != nil {
		root.lead = &lead{view, topic}
		root.ShowView(view)
		root.lead = nil
	}
}

// OnLead gives a view the topic with which another panel has led to it.
func (s *Scope) OnLead(view string, open func(topic string)) {
	s.OnDraw(func() {
		if l := s.root.lead; l != nil && l.view == view {
			s.root.lead = nil
			open(l.topic)
		}
	})
}
