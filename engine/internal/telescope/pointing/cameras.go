package pointing

import (
	"fmt"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
)

// SetSensor changes what is believed of a camera's size, scale, angle and mirroring.
func (p *Pointing) SetSensor(camera imaging.Camera, sensor hardware.Sensor) {
	p.profile.Sensors[camera] = sensor
}

// CheckCamera returns an error for a camera whose pixels have no place on the sky.
func (p *Pointing) CheckCamera(camera imaging.Camera) error {
	if p.imagers[camera] == nil {
		return fmt.Errorf("this observatory has no %v", camera)
	}
	if p.profile.Sensors[camera].Width == 0 {
		return fmt.Errorf("the size of the %v is not known until it has connected", camera)
	}
	return nil
}

// CheckFrame is CheckCamera for a camera's frame. It accepts every other frame.
func (p *Pointing) CheckFrame(frame Frame) error {
	if camera, ok := frame.Camera(); ok {
		return p.CheckCamera(camera)
	}
	return nil
}

// fieldCentres are the predefined positions that belong to a camera.
var fieldCentres = map[string]imaging.Camera{"wfi_fov": imaging.WFI, "ffi_fov": imaging.FFI, "fpi_fov": imaging.FPI}

func (p *Pointing) checkFieldCentre(name string) error {
	if camera, ok := fieldCentres[name]; ok {
		return p.CheckCamera(camera)
	}
	return nil
}
