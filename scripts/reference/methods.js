// The lines at the top of each reference page: the method, where textbooks differ, and what is not covered.
module.exports = {
  tables: {
    method: `Units convert by their exact definitions. Lookups read the [reference tables](../tables.md). A bare grade means its weakest listed row; "S45C QT", "AISI 1045 CD" and "SS400 to 16 mm" name one row. St42 is answered by the Fe410 row, which SHOW_WORKING says. Liquids are interpolated in a straight line between listed temperatures.`,
    differ: `Books print strengths for different sizes and heat treatments, and often a tensile strength where a yield is needed. Rows whose basis is "typical" or "nominal" are no guaranteed minimum. Oils and diesel are typical values.`,
    beyond: `Gases ("air" is Indonesian for water), strength at high temperature, and any temperature outside a liquid's rows. Cast iron has no yield strength, and none is listed for the cold-finished -D grades or St90. "Mild steel" and St41 are taken as SS400, and the working says so.`,
  },
  power: {
    method: `Statics and the definition of power, with exact constants.`,
    differ: `Books round the constants to 9.74·10⁵, 102, 71620 or 63000, which moves the fourth figure. One hp is 745.7 W and one PK 735.5 W.`,
    beyond: `Starting torque, duty cycles and heat in a motor. POWER_ELECTRIC is what a motor draws, which is more than it gives.`,
  },
  rotors: {
    method: `Rigid cylinders, uniform run-up, and nominal stresses. Bending and torsion stresses are magnitudes. The pins of a rotor share its torque in proportion to their radius.`,
    differ: `DRUM_STRESS is the course formula, F/(2·t·h). For a load spread evenly round the drum it is π times the true hoop stress, so it is on the safe side.`,
    beyond: `Stress raisers such as holes and welds, the wall's own centrifugal stress, unbalance and impact.`,
  },
  vbelts: {
    method: `Geometry follows Sularso and Suga; tensions follow Euler's equation at the point of slip. There are two ways to count belts. VBELT_RATED_COUNT uses curve fits to published power ratings, and is the one to buy by. VBELT_COUNT is Dobrovolsky's older method, and often asks for more belts. VBELT_SECTION stands in for the textbook chart: it gives the smallest of A to D that carries the power on four standard belts and the recommended pulley.

The fits were checked on the diameters and speeds that \`TABLE_DATA("vbelt-rating-constants")\` lists, to 1.5 % + 0.01 kW. Beyond those they are used from the section's allowed pulley up to its speed limit, and below 100 rpm in proportion to speed.

**How VBELT_SELECT ranks.** It pairs stock pulleys (R20 sizes from 71 to 2000 mm, half inches from 3 to 16 in, and even inches to 24 in) that give the speed within 3 %, with the inch-series belt nearest the centre distance. A drive must come within 10 % of that centre, wrap 120°, keep within the speed limit, and need at most ten belts. Drives of at most four belts come first, then those on a recommended pulley, then the least metal in the pulleys; a pair that mixes millimetres and inches counts a fifth heavier. Only the best of each section and count is shown. The shaft load is for a friction of 0.3.`,
    differ: `The wrap angle is exact unless you ask for Sularso's or Dobrovolsky's straight line. A friction of 0.3 without a groove angle ignores the wedge action, and so overstates the shaft load. Inch numbers are taken as pitch length, as in JIS. A belt sold by its RMA inside length is longer at the pitch line, by 33 mm for A up to 114 mm for E.`,
    beyond: `Slip, centrifugal tension in the two tension formulas (add VBELT_CENTRIFUGAL_TENSION), idlers, crossed, flat and toothed belts. Sections Z and M have geometry only, with no lengths or ratings. Section E has no rating, and narrow belts only a premium one. VBELT_LIFE goes with an eighth power of the stress, so it is a rough guide.`,
  },
  chains: {
    method: `Geometry follows Sularso and Suga. The rating is the lesser of ANSI's link-plate fatigue and roller impact formulas, for a well-lubricated chain of about 100 links and 15,000 hours. Chains from No. 100 up are rated only to the speed at which their published table ends.

**How CHAIN_SELECT ranks.** It tries every ANSI chain in one to four strands, with 13 to 40 teeth on the small sprocket and at most 114 on the large. A drive must give the speed within 3 % and the centre within 10 %, wrap 120°, run at no more than 10 m/s and below its galling speed, carry the power, and have a safety factor of 6. A centre distance of at most 80 pitches comes first, since a longer chain sags and whips. Then comes a small sprocket of 17 to 25 teeth, then the least mass a metre times the square of the strands, since each strand also widens both sprockets. Only the best of each chain and strand count is shown.`,
    differ: `The safety factor here is on the minimum tensile strength. Sularso's tables give the average, which is higher.`,
    beyond: `A power rating for ISO B and motorcycle chains (check those by breaking load), lubrication, wear, sag, centrifugal pull, and conveyor chains.`,
  },
  shafts: {
    method: `A shaft rests on two simple supports, at positions \`a\` and \`b\`, and may overhang either. \`loads\` has a row a load: position, vertical force, and optionally a horizontal force and an end position. With an end position the force is a total, spread evenly; a bare 0 there means none. Loads are positive downward, reactions positive against them, and a sagging moment positive. Shear is the sum of the upward forces to the left.

A fifth and a sixth column hold a couple in the vertical and the horizontal plane, in N·m: the thrust of a helical, bevel or worm wheel times its pitch radius. Draw that plane with x to the right and its positive forces pointing down; a clockwise couple is positive, and adds to the reaction of the right-hand support. On a spread load it acts at the middle. The moment jumps at a couple: SHAFT_DIAGRAM lists both sides, and SHAFT_MOMENT there gives the side with the larger resultant.

Deflection and slope are Euler–Bernoulli bending, integrated exactly. Their working is shown by the unit-load method: on each stretch of length h, M is the moment and m that of a unit load at x, at its start (a), middle (b) and end (c). The critical speed is found by iterating on the first mode φ; y is the deflection under the weights W·φ. With one diameter, the shaft is taken to end at its outermost support or weight. Fatigue follows Shigley's 10th edition, for rotating bending and steady torque, with the surface factor held at 1 or less.`,
    differ: `The three diameter formulas give different sizes on purpose. SHAFT_DIAMETER works from the yield strength and one safety factor. Sularso's works from the tensile strength, with factors that already allow for fatigue and keyways, and so is the largest. The equivalent-moment formula uses 0.1·d³ for π·d³/32. Hand estimates of the critical speed (Rayleigh with static deflections, Dunkerley) are a little high and a little low.`,
    beyond: `The shaft's own weight, unless you give it as a load; the critical speed alone takes a density. Three or more supports, axial force, shear deflection, bearing flexibility, gyroscopic effects and torsional vibration. The notch factors are first estimates of Kt, used as Kf, which is the safe side.`,
  },
  keys: {
    method: `A parallel key carries the torque as a force at the shaft's surface. It shears across its width and crushes over half its height. A size applies to shafts over its lower limit, up to and including its upper one.`,
    differ: `The shear strength is taken as 0.577 of the yield; books also use 0.5 and 0.58. Sularso limits the surface pressure instead, on the keyway's depth, and gets longer keys: that is KEY_PRESSURE.`,
    beyond: `The strength of the hub and of the slotted shaft, reversing loads, and Woodruff or taper keys. The round ends of a key do not bear, so add them to the length. KEY_LENGTH does not stop at 1.5·d; the key worksheet checks that.`,
  },
  bearings: {
    method: `ISO 281:2007 rating life and ISO 76 static safety, with each family's own factors. The equivalent load is never below the radial load. A plain number is NSK's bearing, or SKF's where only SKF lists it; write "SKF 6206" for SKF's. Seal, shield and clearance suffixes are accepted. A bare 7210 is the 30° 7210A; 7210B has 40°. An insert's suffix is its bore in sixteenths of an inch, as in UCP205-16. The speed is NSK's with grease (with contact seals where sealed) or SKF's limiting speed. Inserts and sealed SKF bearings have none listed.

Where the catalogue gives no fatigue load limit Cu (all but SKF's), BEARING_MODIFIED_LIFE estimates it: C0/22 for ball and C0/8.2 for roller bearings up to a mean diameter of 100 mm, times (100/dm)^0.5 or ^0.3 above. A level of cleanliness means its lower eC.

**How BEARING_SELECT ranks.** Of the bearings of that bore that reach the life, have a static safety of 1 and keep within their speed limit, the smallest outside diameter comes first, then the narrowest. SKF's are offered only when none of NSK's fits, and inch bores only for that inch shaft. The thin 160 series and the 30° bearings are not offered.`,
    differ: `Older books print lower ratings: 1000 kgf for a 6204, against 1305 kgf today. They read X and Y on Fa/C0, as BEARING_LOAD does; BEARING_LIFE reads them on f0·Fa/C0. The rotation factor V is no longer in ISO 281. The listed cylindrical bearings are the E design; a plain NU204 is about a fifth weaker, and is not answered.`,
    beyond: `The thrust that a pair of tapered or angular bearings induces in each other, unless you take the axial load from BEARING_PAIR_THRUST. Preload, misalignment, minimum load, grease life, the strength of a housing, and thrust, needle and plain bearings.`,
  },
  screws: {
    method: `Spivakovsky's capacity and power, with an optional idle power of D·L/20 kW. The power is at the screw's shaft; divide by the drive's efficiency for the motor. Between listed diameters, the speed limits are the next larger one's.

**How SCREW_SELECT ranks.** Of the standard diameters at a pitch of D and 0.8·D whose speed is within its limits, the smallest comes first, then the slower.`,
    differ: `Sources disagree widely on the incline factor above 20°, so the table ends there. CEMA's method uses other factors, and the two must not be mixed.`,
    beyond: `The area that the shaft takes up, lump size, vertical screws, feeders under a full hopper, and starting under load.`,
  },
  pipes: {
    method: `Darcy–Weisbach with the Darcy friction factor: 64/Re below Re 2300, and Colebrook's equation from there up. Between 2300 and 4000 the flow is unsettled, and the turbulent figure is the higher.`,
    differ: `Fanning's friction factor is a quarter of Darcy's. The K and Le/D tables have different sources: count a fitting by one of them, never both. PUMP_HEAD already includes the velocity head at the outlet, so do not also add an "exit".`,
    beyond: `Suction head and cavitation, pump curves, networks, gases, slurries and water hammer.`,
  },
  gears: {
    method: `External, full-depth teeth with no profile shift. A helical gear's module and pressure angle are the normal ones. Bevel and worm shafts cross at 90°, and the worm drives. Tooth strength is by Lewis and flank stress by Hertz: a first check, not an AGMA or ISO 6336 rating. Aim for a contact ratio of 1.2 or more.

For the contact factor a steel counts as the nearest hardness of the contact table, and "steel 250" names a hardness outright. The factor is the largest among the rows that ask no more hardness of either gear.

**How GEAR_SELECT ranks.** It sizes one 20° spur pair of ratio 1 to 7, with the pinion on the faster shaft. For each first-choice module from 1 to 12 it takes the fewest pinion teeth, from 18 to 40, that run at no more than 10 m/s and need a width of at most ten modules. The width is the largest that bending, the flanks and six modules ask for, with Shigley's Y and a velocity factor of (3 + v)/3. The shortest centre distance comes first, then the smaller module.`,
    differ: `Sularso's velocity factor is below 1 and cuts the strength; Shigley's is above 1 and raises the load. Either may be given. Sularso's jumps at 10 and 20 m/s, because each range presumes better teeth. Khurmi's form factor y leaves out π. Sularso's allowable stresses are bolder than Boston Gear's: 294 MPa for S45C against 172 MPa. WORM_EFFICIENCY is for the mesh alone, so it is above a catalogue's figure.`,
    beyond: `Internal and shifted gears, backlash, lubrication, heat, and the strength of bevel and worm teeth. A worm with f > cos α·tan λ may lock itself, but is no brake: vibration frees it.`,
  },
  drives: {
    method: `Catalogue figures. Motors are three-phase at 50 Hz, and their speeds and torque ratios are one maker's. Petrol power is net: a GX160 sold as 5.5 HP gives 3.6 kW. Where no continuous power is listed it is the maximum over 1.1. Between 0.6 of the rated speed and the rated speed, an engine's power is taken in proportion to speed. A reducer's torque and overhung load are listed at 1400 rpm in; they are held below that, and fall in a straight line to 0.78 of it at 2800 rpm.

**How REDUCER_SELECT ranks.** It takes the listed ratio on each side of the one asked, if its output speed is within 25 %, and for each the two smallest NMRV sizes that carry the torque and the overhung load times the service factor. The nearer speed comes first, then the smaller size.

**How COUPLING_SELECT ranks.** It gives the three smallest FCL sizes that carry the torque at that speed, with the thicker shaft in the first bore. Most of the bores are unconfirmed; the working names those rows.`,
    differ: `Makers rate one NMRV size up to 25 % apart, and one FCL size severalfold; the tables hold the low figures. For an NMRV use its own efficiency, which falls to 0.46, and not the "worm" stage of DRIVE_EFFICIENCY. Renold multiplies a coupling's service factor by 1.2 for more than one start an hour, 1.3 above 30 and 1.5 above 60.`,
    beyond: `Single-phase and 60 Hz motors, a reducer's thermal limit, and ratings for WPA reducers: take those from the seller's plate. A plain NMRV has a motor flange; for a pulley or coupling ask for the NRV form, which has the input shaft.`,
  },
  "working-units": {
    method:
      "Power is the energy that a tonne takes times the capacity. Grinding follows Bond's law. A drum's speeds follow from the acceleration at its wall.",
    differ:
      "Measured energies differ several times over with moisture and sharpness. Most figures of WORKING_MATERIAL are our estimates, and its table marks them.",
    beyond: "These are first sizes. A test of the material is better.",
  },
  loads: {
    method: `Energy balances. A flywheel's fluctuation is the whole band of speed over its mean, and a machine's name means its smaller figure. CUT_TORQUE is the rotor's mean torque, which sizes the motor when there is a flywheel; the shaft and key see the peak force times the radius. MIXER_POWER is the larger of the laminar and the turbulent power, for a Newtonian liquid in a baffled tank.`,
    differ: `Crops vary severalfold with age and moisture, so make a test cut on a scale. The figures for plastics are tensile strengths, and those for straw are on the stem's wall, not on a bundle's outline. Mixer power is rough for Re = ρ·n·D²/μ between 10 and 10,000, where it can be low by half or more; give a power number from a chart there. The usual hopper formula, h/3·(A₁ + A₂ + √(A₁A₂)), holds only when top and bottom are of one shape; HOPPER_VOLUME holds for any flat-sided taper.`,
    beyond: `Cutting figures are for a sharp blade, and leave out feeding, friction and throwing the cut material. Mixing powders or dough. The strength of a flywheel's rim.`,
  },
  frames: {
    method: `A section is a word and its dimensions in mm; a unit may follow, as in "flat 2x0.375 in". The larger side is h, and x is the strong axis.

| Shape | Written | Figures |
| --- | --- | --- |
| Equal angle | "L 40x40x4", "siku 40x4" | The table. Another size has sharp corners, up to about 5 % above a rolled angle. |
| Channel | "UNP 80", "UNP 100x50x6" | The table; of several rows, the one with the smallest Ix. A CNP is not a UNP. |
| Hollow | "hollow 40x40x2" | Outer corner radius 2t; 2.5t above 6 mm and 3t above 10 mm. |
| Pipe | "pipe 48.3x3.2" | Outside diameter and wall, never a nominal size. |
| Bar | "round 20", "flat 50x5", "square 20" | Exact. |

Shop steel may be thinner than its name: measure it. An angle that is not held bends about its principal axes, with 1.25 times the stress and about 1.5 times the sag, and it also moves sideways by 0.6 of that sag. Columns follow Euler when slender and Johnson otherwise. For other loads on a beam, use SHAFT_MAX_MOMENT.

**How SECTION_SELECT ranks.** Of the sections that meet the safety factor and the deflection limit when upright, the lightest comes first; of equal masses, the stiffer.`,
    differ: `A name for a column's ends gives AISC's design K; a textbook's answer often uses the theoretical K, which you can type as a number. An unbraced leg is "pinned-sway" or "fixed-free", and when slender bears a quarter of "pinned-pinned" or less. JIS and SNI angles differ from EN's by up to about 3 %.`,
    beyond: `Loads are static: nothing here checks fatigue. A beam's own weight, its sideways buckling, a channel's twist, local buckling of thin walls, eccentric loads on a leg, and unequal angles.`,
  },
  fits: {
    method:
      "Limits are worked from the tolerance grades and fundamental deviations of ISO 286, by that standard's rules for holes. A small letter is a shaft, and a capital is a hole. General tolerances are those of ISO 2768-1, and circlips those of DIN 471.",
    differ: "A class js or JS is exactly half its grade either way, where some tables round to a whole micrometre.",
    beyond: "Sizes over 500 mm, letters outside d to s, grades outside 5 to 13, and tolerances of form and position.",
  },
  machining: {
    method: "A time is the tool's travel over its feed and speed. It is the cutting alone, with no setting up.",
    differ: "Cutting speeds differ twofold between sources, and `CUTTING_SPEED` gives the low end of one range.",
    beyond: "Tool life, cutting power, surface finish, and a weld's convex face.",
  },
  bolts: {
    method: `ISO metric threads, and the minimum strengths of ISO 898-1 and ISO 3506-1. In "M10x1.25" the second number is a fine pitch; in "M10x30" it is the length, and is ignored. Stress is von Mises on the stress area, with one shear plane through the thread. Preload counts only if you add it to the tension. In a group, each bolt takes an equal share of the force, and a share of its moment in proportion to its distance from the centroid.`,
    differ: `Books that take d = core/0.8 often get one size more than BOLT_SIZE. The "diameter inti" d₁ of JIS tables is "nut minor" here. ISO and DIN spanners differ at M10, M12, M14 and M22. The preload that a torque reaches scatters by about 25 %.`,
    beyond: `Fatigue, joint stiffness, slip, stripped threads and bearing on the plate. For a bracket that tips about its edge, PIN_FORCES gives the tensions.`,
  },
  welds: {
    method: `The weld is taken as a line, with a throat of leg/√2. A pattern is drawn on a rectangle of width b and depth d: "line" is the left side, "sides" left and right, "L" left and top, "C" left, top and bottom, "U" left, right and bottom, and "box" all four. Loads act at the weld's centroid, which is b²/(2b + d) from the left for "C" and b²/(2(b + d)) for "L". The working is for the worst point, at x and y from the centroid, on a line of length l. With a thickness, WELD_SIZE raises the leg to AISC's minimum and then holds it to that thickness.`,
    differ: `Shigley adds the forces as vectors. Khurmi and Bhandari take the largest shear, which in bending gives as little as half. WELD_ALLOWABLE goes with "vector"; it is 0.3 of the electrode's class strength, 60 or 70 ksi.`,
    beyond: `Loads are static: nothing here checks fatigue. Butt welds, craters at the ends, distortion, and the parts that are joined.`,
  },
  limits: {
    method: `The worksheets check parts against these figures. Most are read from a table, which the working names. A deep-groove bearing may take a thrust of half its static rating, or a quarter in the light series and up to a bore of 12 mm. An insert bearing's bore in mm times its speed in rpm is held to 190,000. SCREW_MATERIAL pairs CEMA's trough loadings with Spivakovsky's fills and resistances, which is our own rule.`,
    differ: `Sularso's belt ratings are not those of VBELT_RATED_POWER, which follows the makers' tables. Most rows of the Sularso tables are unconfirmed, and TABLE_DATA says which.`,
    beyond: `Sularso's ratings for belts other than A and B. SHAFT_MAX_DEFLECTION takes one diameter; for a stepped shaft, use SHAFT_DEFLECTION.`,
  },
};
