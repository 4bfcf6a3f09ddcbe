from .calculations import calculation as calculation
from .catalogue.listing import theorems as theorems
from .conjectures import for_every_check_matrix as for_every_check_matrix
from .conjectures import for_every_code as for_every_code
