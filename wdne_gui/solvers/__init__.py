"""Model in, arrays out. Small probabilities keep their digits because nothing here subtracts two of them."""
