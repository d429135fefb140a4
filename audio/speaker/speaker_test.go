package speaker

import (
	"errors"
	"testing"
	"time"
)

func TestAMissingDeviceIsReportedThoughTheDriverIsSilent(t *testing.T) {
	unplugged := false
	isUnplugged = func() bool { return unplugged }
	t.Cleanup(func() { isUnplugged = deviceIsMissing })
	s := &Speaker{opened: time.Now().Add(time.Hour)}
	if err := s.Err(); err != nil {
		t.Errorf("with a device: %v", err)
	}
	unplugged = true
	if err := s.Err(); !errors.Is(err, errNoDevice) {
		t.Errorf("with no device: %v", err)
	}
}
