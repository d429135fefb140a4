package solve

import (
	"fmt"
	"math/cmplx"

	"mccs/imaging/fits"
	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/match"
)

const maxOrder = 5

// polynomial holds the factor of uⁱvʲ at [i][j], where u and v are FITS pixels from the centre.
type polynomial [maxOrder + 1][maxOrder + 1]complex128

// times returns p multiplied by (perU·u + perV·v).
func (p polynomial) times(perU, perV complex128) (product polynomial) {
	for i := range maxOrder {
		for j := range maxOrder {
			product[i+1][j] += p[i][j] * perU
			product[i][j+1] += p[i][j] * perV
		}
	}
	return product
}

// expand returns a model in degrees east and north, and its order.
func expand(frame match.Frame, m *match.Model) (sum polynomial, order int) {
	perU, perV := complex(-1/frame.Radius(), 0), complex(0, 1/frame.Radius())
	if m.Mirrored {
		perV = -perV
	}
	for n, powers := range match.Powers[:m.Terms] {
		term := polynomial{{m.Factors[n] / sky.Degree}}
		for range powers[0] {
			term = term.times(perU, perV)
		}
		for range powers[1] {
			term = term.times(cmplx.Conj(perU), cmplx.Conj(perV))
		}
		for i := range term {
			for j := range term[i] {
				sum[i][j] += term[i][j]
			}
		}
		order = max(order, powers[0]+powers[1])
	}
	return sum, order
}

// headerOf writes a model as TAN with SIP (Shupe et al. 2005).
func headerOf(frame match.Frame, m *match.Model) fits.Header {
	p, order := expand(frame, m)
	perU, perV := p[1][0], p[0][1]
	determinant := real(perU)*imag(perV) - real(perV)*imag(perU)
	inPixels := func(w complex128) (u, v float64) {
		return (imag(perV)*real(w) - real(perV)*imag(w)) / determinant, (real(perU)*imag(w) - imag(perU)*real(w)) / determinant
	}
	suffix := ""
	if order > 1 {
		suffix = "-SIP"
	}
	ra, dec := m.Plane.Centre.LonLat()
	// The plane touches the sky a tiny fraction of a pixel from the centre.
	offU, offV := inPixels(p[0][0])
	header := fits.Header{
		fits.Text("CTYPE1", "RA---TAN"+suffix, ""), fits.Text("CTYPE2", "DEC--TAN"+suffix, ""),
		fits.Text("RADESYS", "ICRS", "solved on Tycho-2"),
		fits.Text("CUNIT1", "deg", ""), fits.Text("CUNIT2", "deg", ""),
		fits.Float("CRPIX1", (frame.Width+1)/2-offU, ""), fits.Float("CRPIX2", (frame.Height+1)/2-offV, ""),
		fits.Float("CRVAL1", ra/sky.Degree, ""), fits.Float("CRVAL2", dec/sky.Degree, ""),
		fits.Float("CD1_1", real(perU), ""), fits.Float("CD1_2", real(perV), ""),
		fits.Float("CD2_1", imag(perU), ""), fits.Float("CD2_2", imag(perV), ""),
		fits.Float("LONPOLE", 180, ""),
	}
	if order == 1 {
		return header
	}
	header = append(header, fits.Int("A_ORDER", order, ""), fits.Int("B_ORDER", order, ""))
	for i := range p {
		for j, factor := range p[i] {
			if i+j > 1 && factor != 0 {
				a, b := inPixels(factor)
				header = append(header, fits.Float(fmt.Sprintf("A_%d_%d", i, j), a, ""), fits.Float(fmt.Sprintf("B_%d_%d", i, j), b, ""))
			}
		}
	}
	return header
}
