package picture

import (
	"image"

	"mccs/imaging"
)

// grey returns an image's brightness, in the counts of its file. Transparency is ignored.
func grey(source image.Image) imaging.Plane[float32] {
	bounds := source.Bounds()
	plane := imaging.Plane[float32]{Width: bounds.Dx(), Height: bounds.Dy(), Pixels: make([]float32, bounds.Dx()*bounds.Dy())}
	for y := range plane.Height {
		row := plane.Pixels[y*plane.Width:][:plane.Width]
		switch s := source.(type) {
		case *image.Gray:
			greyRow(row, s.Pix[y*s.Stride:])
		case *image.YCbCr:
			greyRow(row, s.Y[y*s.YStride:])
		case *image.Gray16:
			for x, pix := 0, s.Pix[y*s.Stride:]; x < len(row); x++ {
				row[x] = word(pix[2*x:])
			}
		case *image.RGBA:
			colourRow(row, s.Pix[y*s.Stride:])
		case *image.NRGBA:
			colourRow(row, s.Pix[y*s.Stride:])
		case *image.RGBA64:
			deepColourRow(row, s.Pix[y*s.Stride:])
		case *image.NRGBA64:
			deepColourRow(row, s.Pix[y*s.Stride:])
		default:
			for x := range row {
				r, g, b, _ := s.At(bounds.Min.X+x, bounds.Min.Y+y).RGBA()
				row[x] = luma(float32(r>>8), float32(g>>8), float32(b>>8))
			}
		}
	}
	return plane
}

func greyRow(row []float32, pix []byte) {
	for x, value := range pix[:len(row)] {
		row[x] = float32(value)
	}
}

func colourRow(row []float32, pix []byte) {
	for x := range row {
		row[x] = luma(float32(pix[4*x]), float32(pix[4*x+1]), float32(pix[4*x+2]))
	}
}

func deepColourRow(row []float32, pix []byte) {
	for x := range row {
		row[x] = luma(word(pix[8*x:]), word(pix[8*x+2:]), word(pix[8*x+4:]))
	}
}

func word(pix []byte) float32 { return float32(uint16(pix[0])<<8 | uint16(pix[1])) }

// luma counts green twice, as a colour sensor does. Green is also nearest to the catalogue's V.
func luma(red, green, blue float32) float32 { return (red + 2*green + blue) / 4 }

// oriented turns a plane as one of EXIF's eight orientations says.
func oriented(p imaging.Plane[float32], orientation int) imaging.Plane[float32] {
	if orientation < 2 || orientation > 8 {
		return p
	}
	out := imaging.Plane[float32]{Width: p.Width, Height: p.Height, Pixels: make([]float32, len(p.Pixels))}
	// A step right or down in the result moves this far through the stored pixels.
	right, down := 1, p.Width
	if orientation >= 5 {
		out.Width, out.Height = p.Height, p.Width
		right, down = down, right
	}
	first := 0
	if orientation%4 >= 2 { // 2, 3, 6 and 7
		first += right * (out.Width - 1)
		right = -right
	}
	if (orientation-1)%4 >= 2 { // 3, 4, 7 and 8
		first += down * (out.Height - 1)
		down = -down
	}
	for y := range out.Height {
		for x := range out.Width {
			out.Pixels[y*out.Width+x] = p.Pixels[first+x*right+y*down]
		}
	}
	return out
}
