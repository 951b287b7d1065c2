project('consumer', 'c', 'fortran')
geodarc = dependency('geodarc')
modules = geodarc.get_variable('fortrandir')

executable('from_c', 'consumer.c', dependencies: geodarc)
executable('from_fortran', modules / 'geodarc.f90', modules / 'geodesy_module.f90', 'consumer.f90',
           dependencies: geodarc)
