package instruments

import (
	"errors"
	"math"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/packet/xtce"
)

// genericSimulator simulates any dictionary, so that a team can try its own before there
// is hardware. It sends each kind of packet once a second, with measurements that
// oscillate within their limits. It ignores commands.
type genericSimulator struct {
	kinds     []simulatedPacket
	sequences map[int]uint16
	sentAt    time.Time
}

// simulatedPacket is a kind of packet, and those of its parameters that get synthetic values.
type simulatedPacket struct {
	container *xtce.Container
	varied    []*xtce.Parameter
}

func newGenericSimulator(dict *xtce.Dictionary) (Simulator, error) {
	e := &genericSimulator{sequences: map[int]uint16{}}
	decoder := dict.NewDecoder()
	for _, container := range dict.Containers {
		// A value that chooses the container, or gives a size, must not vary. So fewer and
		// fewer parameters are varied, until the packet decodes as its own container.
		for _, varies := range []func(*xtce.Parameter) bool{needsValue, isMeasurement, func(*xtce.Parameter) bool { return false }} {
			kind := simulatedPacket{container: container}
			for _, p := range container.Parameters {
				if !p.Hidden && (!p.Array || p.Length > 0) && varies(p) {
					kind.varied = append(kind.varied, p)
				}
			}
			if kind.decodes(decoder) {
				e.kinds = append(e.kinds, kind)
				break
			}
		}
	}
	if len(e.kinds) == 0 {
		return nil, errors.New("its dictionary has no packet that can be made up")
	}
	return e, nil
}

func isMeasurement(p *xtce.Parameter) bool { return p.Type.Kind == xtce.Float }

// needsValue reports whether raw zero is a poor value for a parameter. That is so for a
// measurement, a state whose zero raises an alarm, and an integer with a unit or limits.
func needsValue(p *xtce.Parameter) bool {
	t := p.Type
	startsAlarming := len(t.States) > 0 && t.FromRaw(0).Level() != xtce.Normal
	hasUnitOrLimits := t.Unit != "" || t.Yellow != xtce.Unbounded || t.Red != xtce.Unbounded
	return isMeasurement(p) || startsAlarming || t.Kind == xtce.Integer && hasUnitOrLimits
}

func (k simulatedPacket) decodes(decoder *xtce.Decoder) bool {
	for _, seconds := range []float64{0, 17} {
		data, err := k.encode(seconds, 0)
		if err != nil {
			return false
		}
		if packet, err := decoder.Decode(data); err != nil || packet.Container != k.container {
			return false
		}
	}
	return true
}

func (k simulatedPacket) encode(seconds float64, sequence uint16) ([]byte, error) {
	fields := make(xtce.Fields, len(k.varied))
	for i, p := range k.varied {
		fields[i].Parameter = p
		for element := range max(p.Length, 1) {
			period := float64(30 + 7*(i%9))
			offset := math.Sin(2*math.Pi*seconds/period + float64(i+element))
			fields[i].Values = append(fields[i].Values, syntheticValue(p.Type, offset))
		}
	}
	return k.container.Encode(fields, sequence)
}

// syntheticValue returns a value that raises no alarm. offset, from -1 to 1, moves it within the limits.
func syntheticValue(t *xtce.Type, offset float64) xtce.Value {
	for _, state := range t.States {
		if state.Level == xtce.Normal {
			return t.FromRaw(state.Value)
		}
	}
	low, high := t.Limits()
	low, high = max(low, t.Yellow.Min, t.Red.Min), min(high, t.Yellow.Max, t.Red.Max)
	if high-low > 1e12 { // a float's whole range would make a useless plot
		near := min(max(0, low), high)
		low, high = max(low, near-100), min(high, near+100)
	}
	number := (low+high)/2 + 0.3*(high-low)*offset
	if t.Kind == xtce.Integer {
		number = math.Round(number)
	}
	value, _ := t.FromNumber(number) // out of range, the nearest value is good enough
	return value
}

// Command implements Simulator.
func (*genericSimulator) Command([]byte) {}

// Step implements Simulator.
func (e *genericSimulator) Step(now time.Time, emit func([]byte)) {
	second := now.Truncate(time.Second)
	if second.Equal(e.sentAt) {
		return
	}
	e.sentAt = second
	for _, kind := range e.kinds {
		apid := kind.container.APID
		if data, err := kind.encode(mission.UnixSeconds(second), e.sequences[apid]); err == nil {
			e.sequences[apid]++
			emit(data)
		}
	}
}
