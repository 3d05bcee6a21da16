# 500 starts and stops in 1000 s.
duration: 1000 s
shafts:
  input: {}
  output: {inertia: 0.2 kg.m2}
motors:
  motor: {type: speed, shaft: input, speed: 100 rad/s}
actuators:
  armature: {type: electromagnet, pull: 2 kN, spring: 1 kN, time_constant: 30 ms,
             command: {type: pulse, duration: 1 s, period: 2 s, to: 1}}
clutches:
  clutch: {type: disc, from: input, to: output, outer_radius: 120 mm, inner_radius: 80 mm, friction: 0.4, pressed_by: armature}
brakes:
  brake: {type: disc, shaft: output, outer_radius: 120 mm, inner_radius: 80 mm, friction: 0.4, released_by: armature}
