from .lectures import handout as handout
from .model import HandoutWarning as HandoutWarning
from .sheets import worksheet as worksheet
