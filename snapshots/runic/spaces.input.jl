# Runic's rules
speed=distance/time^2
ranks = scores[lo+1:hi-1], 1:2^bits, lo..hi, 1//2
limits = [2*lo+1 hi-1; 0 1:n-1]
floats = (1., .50, 01e03, 2f0, −1.5, 0xf)
@check tolerance=1 x->x+1

# Where it has none, the spaces stay.
isempty(cart)   && return
isfull(cart)||add!(cart)
@assert  paid   "pay first"
! closed && - balance
doubled = [ 2x  for  x in xs  if  x>0 ]
grid = [(i, j) for i=1:3,j=1:3]
column = [1;2 ; 3;]
rotation = [ 0 -1
             1	0 ;

             0  0; ]
stacked = [header; rows(table,
    10)]
single = [
    1 2 3
]

begin
x = 1	# after a tab
#= A block comment's
   later lines stay. =#
end
wrapped = [
    1 2;;
    3 4
]
