# Commands, and the columns with which the CSV of each starts.
stars stars.csv: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases
links stars.csv --tree: from,to,length
route stars.csv --from Home --to Ash --max-jump 2: from,to,length,total
diff stars.csv stars.csv: change,name,shift,x,y,z,old_name,old_x,old_y,old_z
stars job.yaml --plate 1: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases
links job.yaml --plate 1: from,to,length
stars standard --where dist<200: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases,familiar,iau,planets
stars hipparcos --where dist<200: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases,familiar,iau,planets
stars gaia_bright --where dist<200: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases,familiar,iau,planets
stars exoplanets --where dist<200: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases,familiar,iau,planets
stars deep_sky --where dist<200: name,x,y,z,dist,mag,absmag,spect,color_index,parallax,parallax_error,pmra,pmdec,rv,proper,bayer,flamsteed,gliese,hip,hd,hr,source_id,con,aliases,familiar,type,dist_source,size,minor_size,position_angle,messier,caldwell,rank
