! The first program of the README.
! manual: README geodarc
