package imagers

import "mccs/ui/internal/panel/viewertools"

const (
	oneLargeIcon   viewertools.Icon = "M1.5 3H14.5V13H1.5Z M10 3V13 M10 8H14.5"
	sideBySideIcon viewertools.Icon = "M1.5 4H14.5V12H1.5Z M5.8 4V12 M10.2 4V12"
	windowIcon     viewertools.Icon = "M7 3H2.5V13.5H13V9 M10 2H14V6 M14 2L7.5 8.5"
	earlierIcon    viewertools.Icon = "M4 3.5V12.5 M12 3.5L6.5 8L12 12.5Z"
	freezeIcon     viewertools.Icon = "M4.5 3.5H6V12.5H4.5Z M10 3.5H11.5V12.5H10Z"
	laterIcon      viewertools.Icon = "M12 3.5V12.5 M4 3.5L9.5 8L4 12.5Z"
	cameraIcon     viewertools.Icon = "M1.5 4.5H5L6 2.5H10L11 4.5H14.5V13H1.5Z M8 6.3C11 6.3 11 10.7 8 10.7C5 10.7 5 6.3 8 6.3Z"
	centreIcon     viewertools.Icon = "M8 1.5V5.5 M8 10.5V14.5 M1.5 8H5.5 M10.5 8H14.5"
	areaIcon       viewertools.Icon = "M2.5 2.5H13.5V13.5H2.5Z M7.7 8H8.3"
	trackIcon      viewertools.Icon = "M4 4H12V12H4Z M8 1V4 M8 12V15 M1 8H4 M12 8H15 M7.7 8H8.3"
	tweakIcon      viewertools.Icon = "M6 4L8 1.5L10 4 M6 12L8 14.5L10 12 M4 6L1.5 8L4 10 M12 6L14.5 8L12 10 M7.7 8H8.3"
)
