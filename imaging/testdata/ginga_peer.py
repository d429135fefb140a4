"""Times Ginga on the work of BenchmarkDisplay/1024: a 1024 x 1024 16-bit frame
to RGBA, with fresh zscale cuts. It needs Debian's python3-ginga."""
import statistics
import timeit

import numpy as np
from ginga import AstroImage
from ginga.misc import log
from ginga.pilw.ImageViewPil import CanvasView

logger = log.get_logger(null=True)
frame = np.random.default_rng(1).normal(500, 10, (1024, 1024)).astype(np.uint16)
viewer = CanvasView(logger)
viewer.configure_surface(1024, 1024)
viewer.set_autocut_params("zscale")
viewer.enable_autocuts("on")
viewer.enable_autozoom("off")
viewer.defer_redraw = False


def through_the_viewer():
    with viewer.suppress_redraw:  # so that it draws once
        viewer.set_image(AstroImage.AstroImage(frame, logger=logger))
    return viewer.renderer.get_surface_as_array("RGBA")


def cuts_and_colours_alone():
    cuts, mapper = viewer.autocuts, viewer.get_rgbmap()
    low, high = cuts.calc_cut_levels_data(frame)
    levels = cuts.cut_levels(frame, low, high, vmin=0, vmax=mapper.get_hash_size() - 1)
    return mapper.get_rgbarray(levels.astype(np.uint), order="RGBA").get_array("RGBA")


for work in through_the_viewer, cuts_and_colours_alone:
    rgba = work()
    assert rgba.shape == (1024, 1024, 4) and rgba[..., 0].std() > 10
    median = statistics.median(timeit.repeat(work, number=1, repeat=20))
    print(f"{work.__name__}: {1000 * median:.1f} ms a frame")
