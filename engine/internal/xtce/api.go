package xtce

import "errors"

type private struct{}

var errUnbuilt = errors.ErrUnsupported

// MaxFileBytes is the size of the largest XTCE file.
const MaxFileBytes = 32 << 20

// Read reads the text of an XTCE file. Errors begin with a line number.
func Read(text string) (*Dictionary, error) { return nil, errUnbuilt }

// Builtin returns a dictionary of assets/packets, such as "mipas". It is read once.
func Builtin(name string) (*Dictionary, error) { return nil, errUnbuilt }

// BuiltinNames lists the built-in dictionaries.
func BuiltinNames() []string { return nil }

// Load reads a file or, if there is no such file, the built-in dictionary of that name.
func Load(pathOrName string) (*Dictionary, error) { return nil, errUnbuilt }

// Value is one raw value with its calibrated form.
type Value struct {
	Type *Type
	// Number is the calibrated value; for an enumeration or a boolean, the raw one.
	Number float64
	// Bytes is a string's text in UTF-8, or a binary value.
	Bytes []byte
}

// Raw is the raw value as an integer. Convert it to uint64 if the type is not Signed.
func (v Value) Raw() int64 { return 0 }

// String is the calibrated value as text that Parse reads: an exact integer, a
// float, a label (or the number, if it has none), a string, or hexadecimal.
func (v Value) String() string { return "" }

// Valid reports whether the value is in its type's valid ranges.
func (v Value) Valid() bool { return true }

// Level is the alarm that the value raises, by its ranges or its state.
func (v Value) Level() Level { return Normal }

// Parse reads a calibrated value: a number (0x for hexadecimal), a label in any
// case or its number, true or false, a string, or hexadecimal digits for binary.
func (t *Type) Parse(text string) (Value, error) { return Value{}, errUnbuilt }

// FromNumber returns the value whose calibrated form is nearest to a number. If
// the encoding cannot reach it, it returns the nearest end and an error.
func (t *Type) FromNumber(number float64) (Value, error) { return Value{}, errUnbuilt }

// FromRaw returns the value of a raw integer, cut to the encoding's bits.
func (t *Type) FromRaw(raw int64) Value { return Value{} }

// FromBytes returns a string or binary value.
func (t *Type) FromBytes(data []byte) Value { return Value{} }

// Limits returns the least and greatest calibrated numbers that are both valid
// and within the encoding's reach.
func (t *Type) Limits() (least, greatest float64) { return 0, 0 }

// Field is a parameter or an argument with its values: one, unless it is an Array.
type Field struct {
	Parameter *Parameter
	Values    []Value
}

// Parse reads a field from text. An array's values are parted by commas or spaces.
func (p *Parameter) Parse(text string) (Field, error) { return Field{}, errUnbuilt }

// Raw makes a field of raw integers.
func (p *Parameter) Raw(raws ...int64) Field { return Field{} }

// String is the text that Parameter.Parse reads.
func (f Field) String() string { return "" }

// Fields is the content of a packet or a command.
type Fields []Field

// Get returns the values of a name, or nil.
func (f Fields) Get(name string) []Value { return nil }

// The ways in which a packet fails to decode.
var (
	ErrShort     = errors.New("the packet is too short")
	ErrUnknown   = errors.New("the dictionary does not describe the packet")
	ErrMalformed = errors.New("the packet holds an impossible size or position")
)

// Packet is decoded telemetry.
type Packet struct {
	// Container is the most derived one that fits, or nil if that is not known.
	Container *Container
	// Fields are in the packet's order, each parameter once, hidden ones too.
	Fields Fields
	// Invalid lists the fields that are outside their valid ranges, such as a wrong marker.
	Invalid Fields
	// ExtraBytes is the number of bytes after the last that the container describes.
	ExtraBytes int
}

// Decoder decodes telemetry without allocating. It serves one goroutine.
type Decoder struct{}

// NewDecoder returns a decoder of the dictionary's telemetry.
func (d *Dictionary) NewDecoder() *Decoder { return &Decoder{} }

// Decode reads one whole packet or record. The result is never nil, and is good
// until the next call, while data is unchanged. An error is ErrShort, ErrUnknown
// or ErrMalformed, and comes with the fields that were read before it.
func (d *Decoder) Decode(data []byte) (*Packet, error) { return &Packet{}, errUnbuilt }

// Encode builds a telemetry packet. A parameter that is not given takes the value
// that the container's restrictions demand, its initial value, its only valid
// value, or raw zero; one that gives a size takes the size of what is given. A
// CCSDS packet's length and sequence count are filled in.
func (c *Container) Encode(fields Fields, sequence uint16) ([]byte, error) { return nil, errUnbuilt }

// Encode checks the arguments, and builds the command. An argument that is not
// given takes its initial value. The sequence count serves only a CCSDS command.
func (c *Command) Encode(arguments Fields, sequence uint16) ([]byte, error) { return nil, errUnbuilt }

// DecodeCommand finds the command that some bytes are, with its Arguments. If one
// is out of range or the length is wrong, it returns the command and an error;
// if no command fits, nil and ErrUnknown.
func (d *Dictionary) DecodeCommand(data []byte) (*Command, Fields, error) {
	return nil, nil, errUnbuilt
}
