(export greeting) (import (scheme base))
