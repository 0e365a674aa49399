// Five parts for trying drawings, in millimetres with z up.
//   openscad -D 'part="flange"' -D '$fn=64' -o flange.stl parts.scad
part = "plate";
$fn = 64;

module drill(d, from, to) translate([0, 0, from]) cylinder(d = d, h = to - from);
module rounded(w, d, h, r) hull() for (x = [r, w - r], y = [r, d - r]) translate([x, y, 0]) cylinder(r = r, h = h);
module slot(width, between, from, to) hull() for (x = [0, between]) translate([x, 0, 0]) drill(width, from, to);
function quarter(x, y, r, from, to) = [for (i = [0 : $fn / 4]) let(a = from + (to - from) * i / ($fn / 4)) [x + r * cos(a), y + r * sin(a)]];

module plate() difference() {
    rounded(100, 60, 10, 8);
    for (x = [10, 90], y = [10, 50]) translate([x, y, 0]) drill(6.6, -1, 11);
    translate([40, 30, 0]) drill(22, -1, 11);
    translate([70, 22, 0]) { drill(5, 3, 11); translate([0, 0, 3 - 2.5 / tan(59)]) cylinder(d1 = 0, d2 = 5, h = 2.5 / tan(59)); }
    translate([70, 40, 0]) { drill(4.5, -1, 11); translate([0, 0, 7.75]) cylinder(d1 = 4.5, d2 = 11, h = 3.25); }
}

module flange() difference() {
    rotate_extrude() polygon(concat([[15, 0], [55, 0], [55, 12]], quarter(29, 16, 4, 270, 180), [[25, 30], [23, 32], [15, 32]]));
    for (a = [30 : 60 : 359]) rotate(a) translate([43, 0, 0]) drill(9, -1, 13);
}

module bracket() difference() {
    rotate([90, 0, 90]) linear_extrude(70) polygon(concat([[0, 0], [50, 0], [50, 45], [40, 45]], quarter(35, 17, 5, 0, -90), [[0, 12]]));
    for (x = [14, 56]) translate([x, 15, 0]) { drill(6.6, -1, 13); drill(11, 5.5, 13); }
    translate([35, 0, 31]) rotate([-90, 0, 0]) { drill(12, 30, 51); drill(18, 30, 43); }
}

module shaft() difference() {
    rotate([0, 90, 0]) rotate_extrude() polygon([[0, 0], [7, 0], [8, 1], [8, 25], [10, 25], [10, 65], [14, 65], [14, 73],
        [9, 73], [9, 95], [6, 110], [0, 110]]);
    translate([12, 0, 0]) drill(4, -20, 20);
    translate([35, 0, 0]) slot(6, 18, 6.5, 20);
}

module cover() difference() {
    rounded(120, 70, 8, 6);
    translate([6, 6, -1]) rounded(108, 58, 6, 3);
    for (y = [20, 35, 50]) translate([30, y, 0]) slot(6, 40, -1, 9);
    translate([98, 35, -1]) cylinder(d = 16, h = 10, $fn = 6);
    for (x = [14, 106], y = [14, 56]) translate([x, y, 0]) drill(3.4, -1, 9);
}

if (part == "plate") plate();
if (part == "flange") flange();
if (part == "bracket") bracket();
if (part == "shaft") shaft();
if (part == "cover") cover();
