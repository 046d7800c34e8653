// The codes that a report's author picks when no other in their group fits. A final zero does not tell: property use
// 700 is manufacturing. None, undetermined and the conversion code 110 are no such choice.

export const CATCH_ALLS = {
  type: "100 120 130 140 150 160 170 200 210 220 240 300 320 340 350 360 370 400 410 420 430 440 460 480 500 510 520 540 550 600 650 700 710 730 740 800 900".split(
    " ",
  ),
  property:
    "000 100 110 120 130 140 150 160 170 180 200 210 300 340 400 460 500 580 600 610 640 800 880 900 940 960".split(
      " ",
    ),
};
