// The lines at the top of each reference page: the method, where textbooks differ, and what is not covered.
module.exports = {
  tables: {
    method: `Units convert by their exact definitions. Lookups read the [reference tables](../tables.md). A bare grade means its weakest listed row; "S45C QT", "AISI 1045 CD" and "SS400 to 16 mm" name one row. St42 is answered by the Fe410 row, which SHOW_WORKING says. Liquids are interpolated in a straight line between listed temperatures.`,
    differ: `Books print strengths for different sizes and heat treatments, and often a tensile strength where a yield is needed. Rows whose basis is "typical" or "nominal" are no guaranteed minimum. Oils and diesel are typical values.`,
    beyond: `Gases ("air" is Indonesian for water), strength at high temperature, and any temperature outside a liquid's rows. Cast iron has no yield strength.`,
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

**How VBELT_SELECT ranks.** It pairs stock pulleys (R20 sizes from 71 to 2000 mm, and half inches from 3 to 24 in) that give the speed within 3 %, with the inch-series belt nearest the centre distance. A drive must come within 10 % of that centre, wrap 120°, keep within the speed limit, and need at most ten belts. Drives of at most four belts come first, then those on a recommended pulley, then the least metal in the pulleys; a pair that mixes millimetres and inches counts a fifth heavier. Only the best of each section and count is shown. The shaft load is for a friction of 0.3.`,
    differ: `The wrap angle is exact unless you ask for Sularso's or Dobrovolsky's straight line. A friction of 0.3 without a groove angle ignores the wedge action, and so overstates the shaft load. Inch numbers are taken as pitch length, as in JIS. A belt sold by its RMA inside length is longer at the pitch line, by 33 mm for A up to 114 mm for E.`,
    beyond: `Slip, centrifugal tension in the two tension formulas, idlers, crossed, flat and toothed belts. Section E has no rating, and narrow belts only a premium one. VBELT_LIFE goes with an eighth power of the stress, so it is a rough guide.`,
  },
  chains: {
    method: `Geometry follows Sularso and Suga. The rating is the lesser of ANSI's link-plate fatigue and roller impact formulas, for a well-lubricated chain of about 100 links and 15,000 hours. Chains from No. 100 up are rated only to the speed at which their published table ends.

**How CHAIN_SELECT ranks.** It tries every ANSI chain in one to four strands, with 13 to 40 teeth on the small sprocket and at most 114 on the large. A drive must give the speed within 3 % and the centre within 10 %, wrap 120°, run at no more than 10 m/s and below its galling speed, carry the power, and have a safety factor of 6. A centre distance of at most 80 pitches comes first, since a longer chain sags and whips. Then comes a small sprocket of 17 to 25 teeth, then the least mass a metre times the square of the strands, since each strand also widens both sprockets. Only the best of each chain and strand count is shown.`,
    differ: `The safety factor here is on the minimum tensile strength. Sularso's tables give the average, which is higher.`,
    beyond: `A power rating for ISO B chains, lubrication, wear, sag, centrifugal pull, and conveyor chains.`,
  },
  shafts: {
    method: `A shaft rests on two simple supports, at positions \`a\` and \`b\`, and may overhang either. \`loads\` has a row a load: position, vertical force, and optionally a horizontal force and an end position. With an end position the force is a total, spread evenly; a bare 0 there means none. Loads are positive downward, reactions positive against them, and a sagging moment positive. Shear is the sum of the upward forces to the left.

Deflection and slope are Euler–Bernoulli bending, integrated exactly. Their working is shown by the unit-load method: on each stretch of length h, M is the moment and m that of a unit load at x, at its start (a), middle (b) and end (c). The critical speed is found by iterating on the first mode φ; y is the deflection under the weights W·φ. With one diameter, the shaft is taken to end at its outermost support or weight. Fatigue follows Shigley's 10th edition, for rotating bending and steady torque, with the surface factor held at 1 or less.`,
    differ: `The three diameter formulas give different sizes on purpose. SHAFT_DIAMETER works from the yield strength and one safety factor. Sularso's works from the tensile strength, with factors that already allow for fatigue and keyways, and so is the largest. The equivalent-moment formula uses 0.1·d³ for π·d³/32. Hand estimates of the critical speed (Rayleigh with static deflections, Dunkerley) are a little high and a little low.`,
    beyond: `The shaft's own weight, unless you give it as a load; the critical speed alone takes a density. Three or more supports, axial force, couples from helical gears, shear deflection, bearing flexibility, gyroscopic effects and torsional vibration. The notch factors are first estimates of Kt, used as Kf, which is the safe side.`,
  },
  keys: {
    method: `A parallel key carries the torque as a force at the shaft's surface. It shears across its width and crushes over half its height. A size applies to shafts over its lower limit, up to and including its upper one.`,
    differ: `The shear strength is taken as 0.577 of the yield; books also use 0.5 and 0.58. Sularso limits the surface pressure instead, on the keyway's depth, and gets longer keys.`,
    beyond: `The strength of the hub and of the slotted shaft, reversing loads, and Woodruff or taper keys. The round ends of a key do not bear, so add them to the length. KEY_LENGTH does not stop at 1.5·d; the key worksheet checks that.`,
  },
  bearings: {
    method: `ISO 281:2007 rating life and ISO 76 static safety, with each family's own factors. The equivalent load is never below the radial load. A plain number is NSK's bearing, or SKF's where only SKF lists it; write "SKF 6206" for SKF's. Seal, shield and clearance suffixes are accepted. The speed is NSK's with grease (with contact seals where sealed) or SKF's limiting speed. Inserts and sealed SKF bearings have none listed.

Where the catalogue gives no fatigue load limit Cu (all but SKF's), BEARING_MODIFIED_LIFE estimates it: C0/22 for ball and C0/8.2 for roller bearings up to a mean diameter of 100 mm, times (100/dm)^0.5 or ^0.3 above. A level of cleanliness means its lower eC.

**How BEARING_SELECT ranks.** Of the bearings of that bore that reach the life, have a static safety of 1 and keep within their speed limit, the smallest outside diameter comes first, then the narrowest. SKF's are offered only when none of NSK's fits.`,
    differ: `Older books print lower ratings: 1000 kgf for a 6204, against 1305 kgf today. They read X and Y on Fa/C0, as BEARING_LOAD does; BEARING_LIFE reads them on f0·Fa/C0. The rotation factor V is no longer in ISO 281. The listed cylindrical bearings are the E design; a plain NU204 is about a fifth weaker, and is not answered.`,
    beyond: `The thrust that a pair of tapered or angular bearings induces in each other: add it to the axial load. Preload, misalignment, minimum load, grease life, the strength of a housing, and thrust, needle and plain bearings.`,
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
};
