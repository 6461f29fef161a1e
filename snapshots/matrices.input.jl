rotation=[ cos(θ)   -sin(θ) ;  sin(θ)  cos(θ) ]
mixed=[a+b  c - d  e -f]
transition = [0.9   0.1
              0.25  0.75]
signs = [ 1  -1
         -1   1]
grown = [1.    22.5
         33.5  4.]
hanging = [1 2
  3 4]
annotated = [
    1 0 # first
    # second
    0 1
]
stacked = [assemble_the_stiffness_matrix(mesh, material, boundary_conditions, quadrature_rule, order)
           zeros(3)]
Ks = [k2 -k2 0;
    -k2 k2+k3 -k3]
