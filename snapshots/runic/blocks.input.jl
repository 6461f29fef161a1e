# A header is as deep as its body.
function deliver(parcel::P,
                 address) where {P<:Parcel,
                                 A}
  if isfragile(parcel) &&
     isfar(address)
    wrap(parcel);
  elseif weighs(parcel,
                30)
    refuse(parcel);   # too heavy
  end
  for day = 1:5,
      slot ∈ slots(day)
    book(day);  confirm(slot)
  end
  for slot in [:morning,
               :noon]
  end
  let tries=3,
      wait=1
    retry(tries, wait)
  end
  return nothing
end
weight(parcel::P) where
  P = parcel.grams
@testset "zone $zone" for
  zone in zones
  check(zone)
end
abstract type Carrier{Mode,
                      Range} end

# A body gets its own lines, unless it is empty.
if late notify(customer) else wait() end
for _ in scans end
track(parcel) do scan end
macro quiet(code); end



x = 1 ;  y = 2;

module Tariffs
rate = 2
module Old
rate = 1
end
end
template = quote
module Generated
rate = 3
end
end
module Settings
retries = 3;  # as at the top of a file
wait = 1; limit = 2;
end
