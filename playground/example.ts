/** What the page opens with. */
export const EXAMPLE = String.raw`using LinearAlgebra:norm,dot

"Solve A*x = b by conjugate gradients."
function solve(A::Matrix{T},b;tol = 1e-8) where T<:Real
  x=zero(b);r=b-A*x
  p=copy(r)
  for k=1:length(b)
    α=dot(r,r)/dot(p,A*p)   # the step length
    x.+=α.*p
    next=r-α*A*p
    if norm(next)<tol return x end
    p=next+dot(next,next)/dot(r,r)*p
    r=next
  end
  @warn "No convergence" tol
  x
end

x=solve([4. 1.;1. 3.],[1.,2.])
`;
