/** The parts of the script that are the same for every model. */

export const OPENING = `wipe
model basic -ndm 3 -ndf 6
foreach list {nodes supports members} { set $list {} }

# Loads whose factor is given for each stage, and runs straight between stages.
proc stagePattern {tag factors loads} {
  timeSeries Path $tag -dt 1 -values [concat 0 $factors [lindex $factors end]]
  pattern Plain $tag $tag $loads
}`;

export const solving = (
  stages: number,
  steps: number,
) => `# Solve. A step that fails is tried again in smaller ones, with a line search.
constraints Transformation
numberer RCM
system UmfPack
test RelativeNormDispIncr 1e-5 50
algorithm Newton
integrator LoadControl 1
analysis Static
proc advance {size depth} {
  integrator LoadControl $size
  foreach method {Newton {NewtonLineSearch -type Bisection -minEta 1e-9 -maxIter 40}} {
    algorithm {*}$method
    if {[analyze 1] == 0} { return }
  }
  if {$depth == 4} { error "No equilibrium was found past stage [getTime], so there are no results." }
  for {set part 0} {$part < 4} {incr part} { advance [expr {$size / 4}] [expr {$depth + 1}] }
}
for {set step 0} {$step < ${stages * steps}} {incr step} { advance [expr {1.0 / ${steps}}] 0 }`;

export const PRINTING = `# Print, in columns parted by tabs, with the signs of Fixity.
fconfigure stdout -encoding utf-8
proc row {labels values} {
  foreach value $values { lappend labels [format %.7g [expr {$value + 0.0}]] }
  puts stdout [join $labels "\\t"]
}
row {Displacements node ux uy uz rx ry rz} {}
foreach {name tag} $nodes { row [list node $name] [nodeDisp $tag] }
reactions
row {Reactions node fx fy fz mx my mz} {}
foreach {name tag} $supports { row [list reaction $name] [nodeReaction $tag] }
# A temperature gradient is applied as end moments, which are no part of the member's forces.
row {Forces member N Vy Vz T My Mz} {}
foreach {name first last gradient} $members {
  foreach {end element from sign} [list start $first 0 -1 end $last 6 1] {
    lassign [lrange [eleResponse $element localForce] $from end] N Vy Vz T My Mz
    row [list $end $name] [list [expr {$sign * $N}] [expr {-$sign * $Vy}] [expr {-$sign * $Vz}] \\
      [expr {$sign * $T}] [expr {-$sign * $My - $gradient}] [expr {$sign * $Mz}]]
  }
}
flush stdout
wipe`;
