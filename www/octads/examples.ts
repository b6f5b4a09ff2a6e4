// Points, nets and conics to start from. The first points and matrix, the conjugate pairs and (d) are Examples 3.6
// and 5.12 of Plaumann, Sturmfels and Vinzant.

import type { PanelOf } from "../state/sections";
import { DEFAULT } from "../state/state";

const FRAME = "(1:0:0:0), (0:1:0:0), (0:0:1:0), (0:0:0:1), (1:1:1:1)";

export const EXAMPLES: Record<PanelOf<"octads">, [string, string][]> = {
  points: [
    ["Seven points that give Edge's quartic", DEFAULT.points],
    ["Seven others", DEFAULT.points.replace("(1:1:1:3)", "(3:2:2:7)")],
    [
      "Conjugate pairs, for a positive quartic",
      "(i:1+i:0:0), (-i:1-i:0:0), (0:0:i:1+i), (0:0:-i:1-i), (-6+4i:-4+4i:-3+2i:1-i), (-6-4i:-4-4i:-3-2i:1+i), " +
        "(3+2i:7-i:-86/39-4i/13:4/39-20i/39), (3-2i:7+i:-86/39+4i/13:4/39+20i/39)",
    ],
    ["Eight that are no octad", `${DEFAULT.points}, (3:1:-1:-2)`],
    ["Two that meet", `${DEFAULT.points}, (2:0:0:0)`],
    ["Four in a plane", `${FRAME}, (1:-2:3:0), (4:-1:-3:2)`],
    ["On a twisted cubic", [-3, -2, -1, 0, 1, 2, 3, 4].map((t) => `(1:${t}:${t ** 2}:${t ** 3})`).join(", ")],
  ],
  net: [
    ["(a) A real common point: Edge", DEFAULT.net],
    ["(b) Definite", "[[x-y, z, y, 0], [z, x, z, 2z], [y, z, x-z, 2y], [0, 2z, 2y, x+z]]"],
    [
      "(c) Not definite, with nested ovals",
      "[[x+2z, -z, 0, y], [-z, x+2y+z, z, 2y], [0, z, -x+2z, -y+z], [y, 2y, -y+z, -x]]",
    ],
    [
      "(d) Never singular, for a positive quartic",
      "[[52x+12y-60z, -26x-6y+30z, 48z, 48y], [-26x-6y+30z, 26x+6y-30z, -6x+6y-30z, -45x-27y-21z], " +
        "[48z, -6x+6y-30z, -96x, 48x], [48y, -45x-27y-21z, 48x, -48x]]",
    ],
    ["Points that meet: M is zero", "[[x+z, 0, 2z, 0], [0, x+y, z, 0], [2z, z, -x, y], [0, 0, y, -x+y+z]]"],
    ["A pair of planes: P is zero", "[[x-y, 0, 2y, z], [0, x, -y, z], [2y, -y, x, 0], [z, z, 0, x]]"],
  ],
  conics: [
    ["A smooth sum", DEFAULT.conics],
    ["Fermat", "x^2, y^2, z^2"],
    ["A common point: R is zero", "x^2 - yz, y^2 + 2xz, xy - 3xz + yz"],
    ["Singular with no common point: Q is zero", "x^2 - y^2, 2xy, z^2"],
  ],
};
