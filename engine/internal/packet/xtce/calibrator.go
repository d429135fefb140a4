package xtce

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strings"
)

// calibrator turns a raw number into a calibrated one.
type calibrator struct {
	apply func(raw float64) float64
	// corners holds the raw numbers of a spline's points.
	corners []float64
	// line holds the intercept and slope of a straight line, which is inverted exactly.
	line []float64
	// domain holds the raw numbers that have a calibrated value.
	domain Range
}

// readCalibrator reads a DefaultCalibrator or a Calibrator.
func readCalibrator(e *element) *calibrator {
	switch kind := e.need("PolynomialCalibrator", "SplineCalibrator", "MathOperationCalibrator"); {
	case kind.Is("SplineCalibrator"):
		return readSpline(kind)
	case kind.Is("MathOperationCalibrator"):
		return readOperations(kind)
	default:
		kind.need("Term")
		coefficients := make([]float64, maxExponent+1)
		degree := 1
		for _, term := range kind.all("Term") {
			exponent := term.parseInteger("exponent", term.needAttr("exponent"), 0, maxExponent)
			degree = max(degree, exponent)
			coefficients[exponent] += term.needNumber("coefficient")
		}
		return polynomial(coefficients[:degree+1]...)
	}
}

// polynomial takes at least two coefficients, the constant first.
func polynomial(coefficients ...float64) *calibrator {
	c := &calibrator{domain: Unbounded, apply: func(x float64) float64 {
		last := len(coefficients) - 1
		y := coefficients[last]
		for i := last - 1; i >= 0; i-- {
			y = float64(y*x) + coefficients[i] // the conversion prevents a fused multiply-add, so every processor agrees
		}
		return y
	}}
	if len(coefficients) == 2 && coefficients[1] != 0 {
		c.line = coefficients
	}
	return c
}

func readSpline(e *element) *calibrator {
	type point struct {
		raw, calibrated float64
		// flat says that the value holds until the next point.
		flat bool
	}
	order := e.integer("order", 1, 0, 1)
	var points []point
	for _, p := range e.all("SplinePoint") {
		points = append(points, point{p.needNumber("raw"), p.needNumber("calibrated"), p.integer("order", order, 0, 1) == 0})
	}
	if len(points) < 2 {
		e.fail("<%s> needs two points or more", e.Name)
	}
	slices.SortStableFunc(points, func(a, b point) int { return cmp.Compare(a.raw, b.raw) })
	c := &calibrator{domain: Unbounded}
	if !e.flag("extrapolate", false) {
		c.domain = Range{Min: points[0].raw, Max: points[len(points)-1].raw}
	}
	for _, p := range points {
		c.corners = append(c.corners, p.raw)
	}
	c.apply = func(x float64) float64 {
		if !c.domain.Contains(x) {
			return math.NaN()
		}
		above := 1 + sort.Search(len(points)-2, func(i int) bool { return points[i+1].raw > x })
		a, b := points[above-1], points[above]
		switch {
		case x == b.raw || x > b.raw && (a.flat || b.flat || a.raw == b.raw):
			return b.calibrated
		case a.flat || a.raw == b.raw:
			return a.calibrated
		}
		return a.calibrated + (x-a.raw)*(b.calibrated-a.calibrated)/(b.raw-a.raw)
	}
	return c
}

var (
	unaryOperators = map[string]func(float64) float64{
		"ln": math.Log, "log": math.Log10, "e^x": math.Exp, "1/x": func(x float64) float64 { return 1 / x }, "abs": math.Abs,
		"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "asin": math.Asin, "acos": math.Acos, "atan": math.Atan,
		"sinh": math.Sinh, "cosh": math.Cosh, "tanh": math.Tanh, "asinh": math.Asinh, "acosh": math.Acosh, "atanh": math.Atanh,
	}
	binaryOperators = map[string]func(x, y float64) float64{
		"+": func(x, y float64) float64 { return x + y }, "-": func(x, y float64) float64 { return x - y },
		"*": func(x, y float64) float64 { return x * y }, "/": func(x, y float64) float64 { return x / y },
		"%": math.Mod, "^": math.Pow, "y^x": func(x, y float64) float64 { return math.Pow(y, x) },
		"min": math.Min, "max": math.Max,
	}
)

// readOperations reads a formula in postfix order.
func readOperations(e *element) *calibrator {
	type operation struct {
		unary    func(float64) float64
		binary   func(x, y float64) float64
		constant float64
		isRaw    bool
	}
	if len(e.children) > maxOperations {
		e.fail("a formula may have %d operands and operators, not %d", maxOperations, len(e.children))
	}
	var program []operation
	depth := 0
	for _, part := range e.all("ValueOperand", "ThisParameterOperand", "Operator") {
		op := operation{isRaw: part.Is("ThisParameterOperand")}
		if part.Is("ValueOperand") {
			op.constant = part.parseNumber("the content", part.Text).float
		}
		depth++
		if part.Is("Operator") {
			name := strings.ToLower(part.Text)
			op.unary, op.binary = unaryOperators[name], binaryOperators[name]
			if op.unary == nil && op.binary == nil {
				part.fail("the <Operator> %q is not supported", part.Text)
			}
			depth--
			if op.binary != nil {
				depth--
			}
		}
		if depth < 1 || depth > maxOperands {
			part.fail("the formula must keep from 1 to %d operands%s", maxOperands, e.unsupportedHint())
		}
		program = append(program, op)
	}
	if depth != 1 {
		e.fail("the formula leaves %d values, not 1%s", depth, e.unsupportedHint())
	}
	return &calibrator{domain: Unbounded, apply: func(raw float64) float64 {
		var stack [maxOperands]float64
		top := -1
		for _, op := range program {
			switch {
			case op.unary != nil:
				stack[top] = op.unary(stack[top])
			case op.binary != nil:
				top--
				stack[top] = op.binary(stack[top], stack[top+1])
			case op.isRaw:
				top++
				stack[top] = raw
			default:
				top++
				stack[top] = op.constant
			}
		}
		return stack[0]
	}}
}

// curvePieces is how finely a curve is searched for its extremes and crossings.
const curvePieces = 256

// samples returns raw numbers spread over the part of an interval that has calibrated
// values. It includes the number next to each end, in case the end is a pole.
func (c *calibrator) samples(low, high float64) []float64 {
	const maxRaw = 0x1p64 // a curve over a float's whole range overflows
	low = max(low, c.domain.Min, -maxRaw)
	high = min(high, c.domain.Max, maxRaw)
	raws := []float64{low, min(low+1, high), max(high-1, low), high}
	for i := 1.0; i < curvePieces; i++ {
		raws = append(raws, low+(high-low)*i/curvePieces)
	}
	for _, corner := range c.corners {
		raws = append(raws, min(max(corner, low), high))
	}
	slices.Sort(raws)
	return raws
}

// invert returns a raw number from low to high that gives y or, failing that, the
// one that comes nearest.
func (c *calibrator) invert(y, low, high float64) (raw float64, found bool) {
	if c.line != nil {
		return (y - c.line[0]) / c.line[1], true
	}
	raws := c.samples(low, high)
	raw = raws[0]
	minMiss := math.Inf(1)
	before := math.NaN()
	for i, x := range raws {
		miss := c.apply(x) - y
		if miss == 0 && x == math.Trunc(x) {
			return x, true
		}
		if miss*before < 0 {
			// The sign also changes at a pole or a step, but there the miss stays large.
			root := c.bisect(y, raws[i-1], x)
			near, far := min(math.Abs(miss), math.Abs(before)), max(math.Abs(miss), math.Abs(before))
			if math.Abs(c.apply(root)-y) <= min(near, 1e-6*far) {
				return root, true
			}
		}
		before = miss
		if math.Abs(miss) < minMiss {
			raw = x
			minMiss = math.Abs(miss)
		}
	}
	return raw, minMiss <= 1e-9*math.Abs(y)
}

func (c *calibrator) bisect(y, a, b float64) float64 {
	below := c.apply(a) < y
	for range 128 {
		middle := (a + b) / 2
		if middle == a || middle == b {
			break
		}
		if c.apply(middle) < y == below {
			a = middle
		} else {
			b = middle
		}
	}
	return a
}
