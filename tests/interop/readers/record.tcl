# Runs an OpenSees Tcl model in plain tclsh, and prints each OpenSees command that it calls.
foreach name {
  wipe model node fix uniaxialMaterial fiber geomTransf element timeSeries load eleLoad
  constraints numberer system test algorithm integrator analysis analyze nodeDisp
} {
  proc $name args "puts \"call $name \$args\"; return 0"
}
proc withBody {name words} {
  puts "call $name [lrange $words 0 end-1]"
  uplevel #0 [lindex $words end]
}
proc pattern args { withBody pattern $args }
proc section args {
  if {[lindex $args 0] eq "Fiber"} { withBody section $args } else { puts "call section $args" }
}
source [lindex $argv 0]
