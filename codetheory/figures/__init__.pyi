from .charts import error_curves as error_curves
from .charts import weight_distribution as weight_distribution
from .circles import three_circles as three_circles
from .cube import hamming_cube as hamming_cube
from .noise import noisy_picture as noisy_picture
from .noise import noisy_text as noisy_text
from .tanner import tanner_graph as tanner_graph
from .widget import explorer as explorer
