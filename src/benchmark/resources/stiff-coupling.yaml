# An undamped coupling that rings at 1.6 kHz for 2 s.
duration: 2 s
shafts:
  rotor: {inertia: 0.01 kg.m2}
  load: {inertia: 1 kg.m2}
motors:
  motor: {type: torque, shaft: rotor, torque: 10 N.m}
transmissions:
  coupling: {type: elastic, from: rotor, to: load, stiffness: 1e6 N.m/rad}
