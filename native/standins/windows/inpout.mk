all: $(OUT)/inpout-standin.dll

$(OUT)/inpout-standin.dll: inpout.c inpout.mk $(CHANNEL) | $(OUT)
	$(LINK_DLL)
