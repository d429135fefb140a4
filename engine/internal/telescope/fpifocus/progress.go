package fpifocus

import (
	"encoding/json"
	"math"

	"mccs/engine/internal/telescope/tracker"
)

// maxPoints limits the published curve. A usual search has fewer than twenty.
const maxPoints = 60

const saturatedStar = "the star saturates the FPI, so its widths are too large; use a shorter exposure or a fainter star"

func (s *search) publishStart() {
	s.latest = s
	s.progress.WithdrawAll().Text("state", "running").Commit()
}

func (s *search) publishPoint(millimetres float64, star tracker.Star) {
	s.saturated = s.saturated || star.Saturated
	point := [2]float64{math.Round(millimetres*s.perMM) / s.perMM, math.Round(star.FWHMArcsec*100) / 100}
	s.curve = append(s.curve[max(0, len(s.curve)+1-maxPoints):], point)
	text, _ := json.Marshal(s.curve) // it holds only finite numbers
	s.progress.Text("curve", string(text)).Commit()
}

// publishResult leaves the items alone if this search never began, or a later one has.
func (s *search) publishResult(best, width float64, failure error) {
	if s.latest != s {
		return
	}
	if failure != nil {
		s.progress.Text("state", "failed").Text("problem", failure.Error()).Commit()
		return
	}
	if s.saturated {
		s.progress.Text("problem", saturatedStar)
	}
	s.progress.Text("state", "done").Float("best_focus", best).Float("best_fwhm", width).Commit()
}
