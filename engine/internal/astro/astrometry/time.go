package astrometry

import (
	"sort"
	"time"
)

const (
	secondsPerDay  = 86400
	secondsPerYear = 365.25 * secondsPerDay
	// unixJ2000 is noon of 1 January 2000.
	unixJ2000  = 946728000
	ttMinusTAI = 32.184
)

// leapMonths lists, as yyyymm, the months that began just after a leap second.
var leapMonths = []int{
	197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507, 198801,
	199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701,
}

// taiMinusUTC is in seconds. For a time before 1972 it returns 10, the value at the start of that year.
func taiMinusUTC(utc time.Time) float64 {
	year, month, _ := utc.UTC().Date()
	return float64(10 + sort.SearchInts(leapMonths, 100*year+int(month)+1))
}

func secondsFromJ2000(t time.Time) float64 {
	return float64(t.Unix()-unixJ2000) + float64(t.Nanosecond())/1e9
}

// JulianYear returns a moment as a Julian epoch in Terrestrial Time, such as 2016.39.
func JulianYear(utc time.Time) float64 {
	return 2000 + (secondsFromJ2000(utc)+taiMinusUTC(utc)+ttMinusTAI)/secondsPerYear
}

// JulianFromBesselian returns the Julian epoch of a Besselian one, such as 1950.
func JulianFromBesselian(year float64) float64 {
	return 2000 + ((year-1900)*365.242198781-36524.68648)/365.25
}
